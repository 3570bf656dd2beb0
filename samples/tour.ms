.\" groff -Z -Tpdf -t -e -p -ms tour.ms > tour.grout
.nr PS 11
.nr VS 14
.nr LL 6.25i
.ds CH
.defcolor ink rgb #1f4e8c
.defcolor rust rgb #c2452d
.defcolor moss cmy 0.75f 0.3f 0.8f
.defcolor gold cmyk 0f 0.25f 0.9f 0.05f
.defcolor ash gray 0.6f
.TL
\s+6\m[ink]A Tour of Platen\m[]\s0
.SH
Text
.PP
Platen reads what \fItroff\fP writes and puts it on paper, in a browser or on a terminal.
It sets \fBbold\fP, \fIitalic\fP and \f(CRfixed-pitch\fP type,
finds the \(lqoffice\(rq behind its ligature,
and knows its caf\('e from its fa\(,cade\(emand \(*a, \(*b and \(*W besides.
Type can be \S'15'slanted\S'0' or \H'16'stretched\H'0'.
.SH
A table
.LP
.TS
center box;
lB | lB | lB
l | l | l.
Format	Replaces	Colour
_
PDF	gropdf	grey, RGB, CMYK
PostScript	grops	grey, RGB, CMYK
Terminal	grotty	eight or 24-bit
PCL	grolj4	shades or RGB
HTML	grohtml	RGB
.TE
.SH
An equation
.LP
.EQ
x ~=~ {-b +- sqrt {b sup 2 - 4ac}} over 2a ~~~~~~~~
sum from {k=1} to inf 1 over k sup 2 ~=~ pi sup 2 over 6
.EN
.SH
A picture
.LP
.PS
ellipse "troff"; arrow; box "Platen"; arrow; ellipse "page"
.PE
.SH
Every drawing command
.LP
.sp 0.35i
.nf
\h'0.1i'\Z'\v'0.2i'\D'l 0.45i -0.4i''\h'0.6i'\
\D'c 0.45i'\h'0.15i'\M[ink]\D'C 0.45i'\M[]\h'0.15i'\
\D'e 0.6i 0.35i'\h'0.15i'\M[rust]\Z'\D'E 0.6i 0.35i''\M[]\h'0.75i'\
\Z'\v'-0.1i'\D'a 0.25i 0 0.25i 0''\h'0.65i'\
\Z'\v'0.2i'\D'~ 0.15i -0.6i 0.25i 0.6i 0.2i -0.4i''\h'0.75i'\
\Z'\v'0.2i'\D'p 0.25i -0.4i 0.25i 0.4i''\h'0.6i'\
\Z'\v'0.2i'\M[moss]\D'P 0.25i -0.4i 0.25i 0.4i'\M[]'\h'0.65i'\
\Z'\v'0.2i'\Z'\D't 3p''\D'l 0.25i -0.4i'\D't -1u''
.fi
.sp 0.25i
.SH
Every colour scheme
.LP
.sp 0.25i
.nf
.ds swatch \Z'\D'P 0.8i 0 0 -0.3i -0.8i 0''\h'1.03i'
\h'0.1i'\*[swatch]\M[rust]\*[swatch]\M[moss]\*[swatch]\M[gold]\*[swatch]\M[ash]\*[swatch]\
\Z'\D'f 200u''\*[swatch]\D'Fd'
.ta 0.1i +1.03i +1.03i +1.03i +1.03i +1.03i
	default	\m[rust]RGB\m[]	\m[moss]CMY\m[]	\m[gold]CMYK\m[]	\m[ash]grey\m[]	shade
.fi
