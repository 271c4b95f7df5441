// What to say to someone who gives `find` a flag of ripgrep, grep or sed that it does not have.

const ADVICE: Record<string, string> = {
  '-t --type': "Choose files by name, as in -g '*.js'.",
  '-T --type-not': "Leave files out by name, as in -g '!*.js'.",
  '-r -R --recursive': 'A directory is always searched through. To replace, use --replace.',
  '-P --pcre2 --perl-regexp -E --extended-regexp -G --engine':
    'Patterns are always JavaScript regexps, with lookarounds and backreferences. For an encoding, use --encoding.',
  '-z --search-zip': 'A file named *.gz is always unpacked. For other formats, use a pipe.',
  '-u --unrestricted --no-ignore-vcs': 'Use --no-ignore, and --hidden for hidden files.',
  '-.': 'Use --hidden.',
  '-f --file': 'For a list of plain words, use --keywords.',
  '-s --case-sensitive': 'Case counts unless you give -i or -S.',
  '-a --text --binary': 'Name the file, and give its --encoding, such as latin1.',
  '-L --follow': 'Links are followed only where they are named, so name them.',
  '-H --with-filename --no-heading --heading': 'Use --lines, which prints file:line:text.',
  '-N --no-line-number -I --no-filename': 'Use -o for the bare matches in a file or a pipe, or --json.',
  '--column --vimgrep -b --byte-offset': 'By default each match is printed as file:line:column.',
  '--count-matches': 'Use -c, which counts the matches in all the files.',
  '--word-regexp': 'Use -w.',
  '--iglob --exclude-dir': 'Use -g, --include or --exclude.',
  '--multiline-dotall': 'Give -U, and write (?s:…) around the pattern.',
  '--crlf': 'A line may always end in CRLF.',
  '--passthru': 'With --replace, all lines are printed.',
  '--dry-run': 'Use --diff.',
  '--sort -j --threads': 'Files are always reported in the order of their names.',
  '-d --max-depth': "Leave out deeper folders with a glob, as in -g '!*/*/'.",
  '--files-without-match': 'Compare the lists of --files and -l.',
  '-0 --null': 'Use --json, which is safe for any name.',
};

/** Heddle's way to do what an unknown flag does elsewhere, if it is known. */
export function adviceFor(flag: string): string | undefined {
  const name = flag.startsWith('--') ? flag.replace(/=.*/s, '') : flag.slice(0, 2);
  return Object.entries(ADVICE).find(([flags]) => flags.split(' ').includes(name))?.[1];
}
