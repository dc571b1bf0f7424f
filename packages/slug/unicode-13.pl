# Writes the table behind the github-slugger style, from the Unicode database in Perl 5.34 or later:
#   perl packages/slug/unicode-13.pl > packages/slug/src/styles/unicode-13.ts
use v5.34;
no warnings 'utf8';

my ($inside, $edge, @runs) = (0, 0);
for my $code (0 .. 0x10FFFF) {
    my $kept = chr($code) =~ /(?=\p{Present_In=13.0})[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}]/ ? 1 : 0;
    next if $kept == $inside;
    push @runs, base36($code - $edge);
    ($inside, $edge) = ($kept, $code);
}

sub base36 {
    my $n = shift;
    return ($n >= 36 ? base36(int($n / 36)) : '') . (0 .. 9, 'a' .. 'z')[$n % 36];
}

print <<"END";
// Written by packages/slug/unicode-13.pl.

/**
 * The code points that Unicode 13 has and that are Alphabetic, Mark, Nd or Pc: from U+0000, the lengths in
 * base 36 of a run outside the set, a run inside it, and so on.
 */
export const unicode13WordRuns: string =
  '@runs'
END
