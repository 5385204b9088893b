/* Finds the command, runs it, and turns its status into a message and an exit status. */
#include "cli/help.h"

#include <stdio.h>
#include <string.h>

static bool asks_for_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static rankfft_status find_command(const Command **found, const char *name) {
    for (const Command *const *command = commands; *command; command++) {
        *found = *command;
        if (strcmp((*command)->name, name) == 0)
            return RANKFFT_OK;
    }
    return FAIL(RANKFFT_ERROR_ARGUMENT, "unknown command '%s'; see 'rankfft --help'", name);
}

static rankfft_status run_command(const Command *command, int count, char **words) {
    for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (asks_for_help(words[i])) {
            help_print_command(command);
            return RANKFFT_OK;
        }
    }
    Arguments arguments;
    rankfft_status status = arguments_parse(&arguments, command, count, words);
    if (status == RANKFFT_OK)
        status = command->run(&arguments);
    arguments_clear(&arguments);
    return status;
}

static rankfft_status run(int count, char **words) {
    const Command *command;
    if (count == 0)
        return FAIL(RANKFFT_ERROR_ARGUMENT, "no command given; see 'rankfft --help'");
    bool help = asks_for_help(words[0]) || strcmp(words[0], "help") == 0;
    if (strcmp(words[0], "--version") == 0) {
        printf("rankfft %s\n", rankfft_version());
    } else if (help && count == 1) {
        help_print_overview();
    } else {
        TRY(find_command(&command, words[help]));
        if (!help)
            return run_command(command, count - 1, words + 1);
        help_print_command(command);
    }
    return RANKFFT_OK;
}

int main(int argc, char **argv) {
    rankfft_status status = run(argc - 1, argv + 1);
    if (status == RANKFFT_OK && (fflush(stdout) != 0 || ferror(stdout)))
        status = FAIL_SYSTEM("cannot write to standard output");
    if (status == RANKFFT_OK)
        return 0;
    fprintf(stderr, "rankfft: %s\n", rankfft_last_error());
    return status == RANKFFT_ERROR_ARGUMENT ? 2 : 1;
}
