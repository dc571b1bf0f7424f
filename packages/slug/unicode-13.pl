# Writes the table behind the github-slugger style, from the Unicode database in Perl 5.34 or later:
#   perl packages/slug/unicode-13.pl > packages/slug/src/styles/unicode-13.ts
use v5.34;
no warnings 'utf8';

my ($inside, $edge, @runs) = (0, 0);
for my $code (0 .. 0x10FFFF) {
    my $kept = chr($code) =~ /(?=\p{Present_In=13.0})[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}]/ ? 1 : 0;
    next if $kept == $inside;
    push @runs, letters($code - $edge, 'a');
    ($inside, $edge) = ($kept, $code);
}

sub letters {
    my ($n, $zero) = @_;
    return ($n >= 26 ? letters(int($n / 26), 'A') : '') . chr(ord($zero) + $n % 26);
}

print <<"END";
// Written by packages/slug/unicode-13.pl.

/**
 * The code points that Unicode 13 has and that are Alphabetic, Mark, Nd or Pc: from U+0000, the length of a run
 * outside the set, of a run inside it, and so on. Each is in base 26, in capitals but for its last letter.
 */
export const unicode13WordRuns: string =
  '${\ join '', @runs}'
END
