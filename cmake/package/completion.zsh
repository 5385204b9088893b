#compdef rankfft
# The program knows the words; where it has none, offer files.
local name=$words[2]
((CURRENT > 2)) || name=
local -a found=(${(f)"$($words[1] --complete "$name" "$words[CURRENT - 1]" "$words[CURRENT]" 2>/dev/null)"})
if (($#found)); then compadd -a found; else _files; fi
