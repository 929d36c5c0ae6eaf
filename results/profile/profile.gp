# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0
4.65531964 0.142857143
6.4685718 0.285714286
13.4294936 0.428571429
20.9219855 0.571428571
40.3926663 0.714285714
61.57 0.857142857
141.98703 0.857142857
END
$curve2 << END
1 0
1.3960741 0.142857143
2.37805686 0.285714286
2.89041497 0.428571429
3.26585555 0.571428571
12.9237946 0.714285714
30.8119614 0.857142857
141.98703 0.857142857
END
$curve3 << END
1 0
3.64005722 0.142857143
7.10639619 0.285714286
13.6522842 0.428571429
18.1143115 0.571428571
52.1719582 0.714285714
53.3992762 0.857142857
141.98703 0.857142857
END
$curve4 << END
1 0
2.55079545 0.142857143
2.88932745 0.285714286
4.74615149 0.428571429
6.58155793 0.571428571
12.0366562 0.714285714
141.98703 0.714285714
END
$curve5 << END
1 0
4.06799325 0.142857143
6.99841077 0.285714286
12.8291889 0.428571429
23.3075805 0.571428571
39.8794172 0.714285714
60.6561288 0.857142857
141.98703 0.857142857
END
$curve6 << END
1 0.142857143
1.26639561 0.285714286
2.16137623 0.428571429
2.26998048 0.571428571
2.62209701 0.714285714
9.9550094 0.857142857
14.2333761 1
141.98703 1
END
$curve7 << END
1 0.285714286
2.03659647 0.428571429
2.42387251 0.571428571
3.35342446 0.714285714
8.4744561 0.857142857
15.0648126 1
141.98703 1
END
$curve8 << END
1 0
16.8512004 0.142857143
25.4630644 0.285714286
25.4845869 0.428571429
62.9587063 0.571428571
66.0030327 0.714285714
141.98703 0.714285714
END
$curve9 << END
1 0
3.35219098 0.142857143
5.49730285 0.285714286
6.2440621 0.428571429
6.78255408 0.571428571
19.6738439 0.714285714
141.98703 0.714285714
END
$curve10 << END
1 0
1.07907531 0.142857143
1.18775012 0.285714286
2.26230294 0.428571429
2.63366864 0.571428571
3.393684 0.714285714
10.523586 0.857142857
13.1757225 1
141.98703 1
END
$curve11 << END
1 0
6.12978013 0.142857143
7.51363164 0.285714286
13.8090105 0.428571429
26.0495985 0.571428571
46.6767883 0.714285714
69.7578534 0.857142857
141.98703 0.857142857
END
$curve12 << END
1 0.142857143
1.43848338 0.285714286
1.44728961 0.428571429
1.60861631 0.571428571
3.10333884 0.714285714
3.59225623 0.857142857
80.6702055 1
141.98703 1
END
$curve13 << END
1 0
5.63994275 0.142857143
7.97723659 0.285714286
14.3323394 0.428571429
18.1591412 0.571428571
43.2794358 0.714285714
51.3825309 0.857142857
141.98703 0.857142857
END
$curve14 << END
1 0.142857143
1.42723965 0.285714286
1.46906697 0.428571429
2.62671217 0.571428571
2.8339526 0.714285714
20.2765692 0.857142857
141.98703 0.857142857
END
$curve15 << END
1 0
5.02104357 0.142857143
9.77722255 0.285714286
14.1022434 0.428571429
24.3294232 0.571428571
45.547693 0.714285714
73.110672 0.857142857
141.98703 0.857142857
END
$curve16 << END
1 0
1.69420969 0.142857143
2.7499912 0.285714286
3.68136541 0.428571429
4.12105412 0.571428571
4.19297671 0.714285714
141.98703 0.714285714
END
$curve17 << END
1 0.285714286
1.21971102 0.428571429
1.72833573 0.571428571
3.53281444 0.714285714
109.220792 0.857142857
141.98703 0.857142857
END
$curve18 << END
1 0
2.5641521 0.142857143
5.0524987 0.285714286
6.48205806 0.428571429
12.8886009 0.571428571
32.7576945 0.714285714
141.98703 0.714285714
END
$curve19 << END
1 0
1.31402579 0.142857143
1.81157776 0.285714286
3.6098237 0.428571429
8.25026288 0.571428571
9.94256893 0.714285714
17.8527695 0.857142857
141.98703 0.857142857
END
$curve20 << END
1 0
1.70331124 0.142857143
1.8829665 0.285714286
3.23581047 0.428571429
6.18703784 0.571428571
9.17866568 0.714285714
11.9920218 0.857142857
141.98703 0.857142857
END
$curve21 << END
1 0
1.43579074 0.142857143
1.45511378 0.285714286
2.49652967 0.428571429
3.64137707 0.571428571
5.28578781 0.714285714
6.24038844 0.857142857
92.0975045 1
141.98703 1
END
$curve22 << END
1 0
2.0973818 0.142857143
4.67247146 0.285714286
5.17444443 0.428571429
5.51006254 0.571428571
6.09818034 0.714285714
12.6489223 0.857142857
25.8852142 1
141.98703 1
END
$curve23 << END
1 0
1.41174637 0.142857143
2.01254511 0.285714286
2.75444384 0.428571429
3.06537691 0.571428571
3.0788647 0.714285714
5.66788552 0.857142857
7.18704128 1
141.98703 1
END
$curve24 << END
1 0
1.3344535 0.142857143
1.55637081 0.285714286
1.7717231 0.428571429
2.03966245 0.571428571
2.79642255 0.714285714
28.115834 0.857142857
141.98703 0.857142857
END
$curve25 << END
1 0.428571429
1.33857148 0.571428571
2.80606936 0.714285714
14.4974951 0.857142857
141.98703 0.857142857
END
$curve26 << END
1 0.142857143
1.53583041 0.285714286
2.91622394 0.428571429
3.96440131 0.571428571
4.06592573 0.714285714
9.45049404 0.857142857
141.98703 0.857142857
END
$curve27 << END
1 0.285714286
1.61171993 0.428571429
2.04078871 0.571428571
2.28893598 0.714285714
3.27011829 0.857142857
141.98703 0.857142857
END
$curve28 << END
1 0
13.8486511 0.142857143
16.3751248 0.285714286
141.98703 0.285714286
END
$curve29 << END
1 0
1.38602747 0.142857143
3.07421134 0.285714286
4.51119076 0.428571429
5.0877177 0.571428571
5.67660826 0.714285714
8.68434934 0.857142857
41.8889751 1
141.98703 1
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 1080,894 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 11.250in,9.312in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1620,1341 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'profile.'.format
set encoding utf8
unset key
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.87472; set bmargin at screen 0.65548
set label 'With a shift, inexact' at screen 0.18981, 0.89038 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.18981, 0.61857 center noenhanced
set label 'Share of problems' at screen 0.01019, 0.76510 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve1 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve2 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with steps lc rgb '#009E73' lw 1.5 dt solid, $curve3 every ::1 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with steps lc rgb '#CC79A7' lw 1.5 dt solid, $curve4 every ::1 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13, \
     $curve5 with steps lc rgb '#56B4E9' lw 1.5 dt solid, $curve5 every ::1 with points lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.87472; set bmargin at screen 0.65548
set label 'With a shift, exact' at screen 0.52315, 0.89038 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.52315, 0.61857 center noenhanced
set label 'Share of problems' at screen 0.34352, 0.76510 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve6 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve6 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve7 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve7 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve8 with steps lc rgb '#009E73' lw 1.5 dt solid, $curve8 every ::1 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve9 with steps lc rgb '#CC79A7' lw 1.5 dt solid, $curve9 every ::1 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13, \
     $curve10 with steps lc rgb '#56B4E9' lw 1.5 dt solid, $curve10 every ::1 with points lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.87472; set bmargin at screen 0.65548
set label 'With a shift, multigrid' at screen 0.85648, 0.89038 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.85648, 0.61857 center noenhanced
set label 'Share of problems' at screen 0.67685, 0.76510 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve11 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve11 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve12 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve12 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve13 with steps lc rgb '#009E73' lw 1.5 dt solid, $curve13 every ::1 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve14 with steps lc rgb '#CC79A7' lw 1.5 dt solid, $curve14 every ::1 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13, \
     $curve15 with steps lc rgb '#56B4E9' lw 1.5 dt solid, $curve15 every ::1 with points lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.57271; set bmargin at screen 0.35347
set label 'Block, inexact' at screen 0.18981, 0.58837 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.18981, 0.31655 center noenhanced
set label 'Share of problems' at screen 0.01019, 0.46309 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve16 with steps lc rgb '#E69F00' lw 1.5 dt solid, $curve16 every ::1 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve17 with steps lc rgb '#332288' lw 1.5 dt solid, $curve17 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve18 with steps lc rgb '#332288' lw 1.5 dt (6,4), $curve18 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve19 with steps lc rgb '#117733' lw 1.5 dt solid, $curve19 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.57271; set bmargin at screen 0.35347
set label 'Block, exact' at screen 0.52315, 0.58837 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.52315, 0.31655 center noenhanced
set label 'Share of problems' at screen 0.34352, 0.46309 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve20 with steps lc rgb '#E69F00' lw 1.5 dt solid, $curve20 every ::1 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve21 with steps lc rgb '#332288' lw 1.5 dt solid, $curve21 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve22 with steps lc rgb '#332288' lw 1.5 dt (6,4), $curve22 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve23 with steps lc rgb '#117733' lw 1.5 dt solid, $curve23 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.57271; set bmargin at screen 0.35347
set label 'Block, multigrid' at screen 0.85648, 0.58837 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.85648, 0.31655 center noenhanced
set label 'Share of problems' at screen 0.67685, 0.46309 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve24 with steps lc rgb '#E69F00' lw 1.5 dt solid, $curve24 every ::1 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve25 with steps lc rgb '#332288' lw 1.5 dt solid, $curve25 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve26 with steps lc rgb '#332288' lw 1.5 dt (6,4), $curve26 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve27 with steps lc rgb '#117733' lw 1.5 dt solid, $curve27 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.27069; set bmargin at screen 0.05145
set label 'No subsystems' at screen 0.52315, 0.28635 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.52315, 0.01454 center noenhanced
set label 'Share of problems' at screen 0.34352, 0.16107 center noenhanced rotate by 90
set logscale x
set xrange [1:191.154089719]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve28 with steps lc rgb '#000000' lw 1.5 dt solid, $curve28 every ::1 with points lc rgb '#000000' lw 1.2 ps 1*marker pt 2, \
     $curve29 with steps lc rgb '#777777' lw 1.5 dt solid, $curve29 every ::1 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [894:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 110.2, 16 to 146.2, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 128.2, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS' at 152.2, 16 left noenhanced
set arrow from 110.2, 34 to 146.2, 34 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 128.2, 34 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 152.2, 34 left noenhanced
set arrow from 110.2, 52 to 146.2, 52 nohead lc rgb '#009E73' lw 1.5 dt solid
set label '' at 128.2, 52 point lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9 front
set label 'PPSS' at 152.2, 52 left noenhanced
set arrow from 110.2, 70 to 146.2, 70 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label '' at 128.2, 70 point lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13 front
set label 'Aug' at 152.2, 70 left noenhanced
set arrow from 403.4, 16 to 439.4, 16 nohead lc rgb '#56B4E9' lw 1.5 dt solid
set label '' at 421.4, 16 point lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11 front
set label 'GSS' at 445.4, 16 left noenhanced
set arrow from 403.4, 34 to 439.4, 34 nohead lc rgb '#E69F00' lw 1.5 dt solid
set label '' at 421.4, 34 point lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15 front
set label 'block-diagonal' at 445.4, 34 left noenhanced
set arrow from 403.4, 52 to 439.4, 52 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 421.4, 52 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'block-triangular, Schur = diagonal' at 445.4, 52 left noenhanced
set arrow from 403.4, 70 to 439.4, 70 nohead lc rgb '#332288' lw 1.5 dt (6,4)
set label '' at 421.4, 70 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'block-triangular, Schur = full' at 445.4, 70 left noenhanced
set arrow from 696.6, 16 to 732.6, 16 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 714.6, 16 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 738.6, 16 left noenhanced
set arrow from 696.6, 34 to 732.6, 34 nohead lc rgb '#000000' lw 1.5 dt solid
set label '' at 714.6, 34 point lc rgb '#000000' lw 1.2 ps 1*marker pt 2 front
set label 'No prec.' at 738.6, 34 left noenhanced
set arrow from 696.6, 52 to 732.6, 52 nohead lc rgb '#777777' lw 1.5 dt solid
set label '' at 714.6, 52 point lc rgb '#777777' lw 1.2 ps 1*marker pt 1 front
set label 'LU' at 738.6, 52 left noenhanced
plot -1
unset multiplot
unset output
}
