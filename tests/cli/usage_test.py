"""What holds for all commands alike."""
import os
import re
from pathlib import Path

from harness import PROGRAM, Case, main


class Usage(Case):
    def test_the_examples_that_need_no_file_run(self):
        environment = dict(os.environ, PATH=f"{Path(PROGRAM).parent}{os.pathsep}{os.environ['PATH']}")
        examples = [line for command in self.rankfft("--complete", "", "", "").split()
                    for line in self.rankfft(command, "--help").split("\nExample:\n")[1].splitlines()
                    if "rankfft " in line and not re.search(r"\.(csv|soi|txt|npy)\b", line)]
        self.assertGreater(len(examples), 25)
        for example in examples:
            with self.subTest(example):
                self.execute("bash", "-o", "pipefail", "-c", example, env=environment)

    def test_a_file_that_cannot_be_written_is_refused_before_the_work(self):
        # The work itself would end with another message.
        for words in "table 201 -o", "group absent.csv -o", "count --sn 32 --svg", "represent 2,1 221 -o":
            with self.subTest(words):
                self.refuses(*words.split(), "absent/out", status=1, saying="absent/out")


main()
