# Reads docs/phrasebook.md and then its frame of C. Prints the frame with every entry's calls in it, and writes
# the answers that the page gives to the file "expected".

BEGIN { FS = " [|] " }

FNR == NR && /^[|] / && $1 != "| Task" {
  gsub(/`| [|]$/, "")
  count = split($3, calls, "<br>")
  entries = entries "  {\n"
  for (i = 1; i < count; i++) entries = entries "    " calls[i] "\n"
  entries = entries "    show(" calls[count] ");\n  }\n"
  print $4 >"expected"
}

FNR != NR { print /An entry goes here/ ? entries : $0 }
