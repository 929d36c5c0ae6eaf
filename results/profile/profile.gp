# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0
3.4453705 0.142857143
11.2993534 0.285714286
16.4784324 0.428571429
17.8889078 0.571428571
49.2541362 0.714285714
84.1243204 0.857142857
136.500482 0.857142857
END
$curve2 << END
1 0
1.13529456 0.142857143
1.64057036 0.285714286
1.96847054 0.428571429
3.114328 0.571428571
8.12096414 0.714285714
34.7352718 0.857142857
136.500482 0.857142857
END
$curve3 << END
1 0
3.52398274 0.142857143
11.1217255 0.285714286
15.1961632 0.428571429
17.9728495 0.571428571
48.7969269 0.714285714
69.0334328 0.857142857
136.500482 0.857142857
END
$curve4 << END
1 0
2.65763349 0.142857143
3.16901106 0.285714286
4.22419402 0.428571429
4.78916575 0.571428571
15.6482927 0.714285714
136.500482 0.714285714
END
$curve5 << END
1 0
4.08898517 0.142857143
10.2799332 0.285714286
15.2942344 0.428571429
20.9011256 0.571428571
60.8296373 0.714285714
67.8649798 0.857142857
136.500482 0.857142857
END
$curve6 << END
1 0
1.26154507 0.142857143
1.41392142 0.285714286
1.95905684 0.428571429
2.62742096 0.571428571
4.09601774 0.714285714
12.0131692 0.857142857
16.861146 1
136.500482 1
END
$curve7 << END
1 0.142857143
1.31308515 0.285714286
1.76631358 0.428571429
2.53390052 0.571428571
2.840972 0.714285714
11.4726284 0.857142857
12.3645426 1
136.500482 1
END
$curve8 << END
1 0
23.041592 0.142857143
27.1471861 0.285714286
31.0886588 0.428571429
82.4160131 0.571428571
84.5325626 0.714285714
136.500482 0.714285714
END
$curve9 << END
1 0
2.93726026 0.142857143
3.884788 0.285714286
5.80268746 0.428571429
8.73497048 0.571428571
18.5621522 0.714285714
136.500482 0.714285714
END
$curve10 << END
1 0
1.42581729 0.142857143
1.88552232 0.285714286
2.24372478 0.428571429
2.63759534 0.571428571
3.96655026 0.714285714
13.1753749 0.857142857
13.3352251 1
136.500482 1
END
$curve11 << END
1 0
3.30813283 0.142857143
12.5582851 0.285714286
20.4942033 0.428571429
24.9781065 0.571428571
67.2617437 0.714285714
95.3924259 0.857142857
136.500482 0.857142857
END
$curve12 << END
1 0.428571429
1.14769492 0.571428571
1.49210563 0.714285714
6.06728461 0.857142857
105.00037 1
136.500482 1
END
$curve13 << END
1 0
4.74551513 0.142857143
10.1414484 0.285714286
13.8999891 0.428571429
25.0653464 0.571428571
67.5999177 0.714285714
74.1063907 0.857142857
136.500482 0.857142857
END
$curve14 << END
1 0.142857143
1.36012946 0.285714286
1.78946603 0.428571429
1.87434439 0.571428571
1.9793051 0.714285714
30.2125349 0.857142857
136.500482 0.857142857
END
$curve15 << END
1 0
5.28850126 0.142857143
11.8421524 0.285714286
17.4534817 0.428571429
32.8545732 0.571428571
62.93793 0.714285714
87.8897563 0.857142857
136.500482 0.857142857
END
$curve16 << END
1 0
2.01724163 0.142857143
3.23857567 0.285714286
4.20133127 0.428571429
4.21859451 0.571428571
4.49537784 0.714285714
136.500482 0.714285714
END
$curve17 << END
1 0.142857143
1.880554 0.285714286
2.02081991 0.428571429
2.04734126 0.571428571
2.30801828 0.714285714
136.500482 0.714285714
END
$curve18 << END
1 0
3.81410778 0.142857143
4.00998994 0.285714286
6.41852656 0.428571429
17.1845319 0.571428571
46.7417291 0.714285714
136.500482 0.714285714
END
$curve19 << END
1 0
1.75155863 0.142857143
2.16649048 0.285714286
4.28172059 0.428571429
7.01742489 0.571428571
11.1583387 0.714285714
26.1738522 0.857142857
136.500482 0.857142857
END
$curve20 << END
1 0
2.10826705 0.142857143
2.42550874 0.285714286
5.77022861 0.428571429
5.93182075 0.571428571
9.14543955 0.714285714
11.4994237 0.857142857
136.500482 0.857142857
END
$curve21 << END
1 0
1.64077772 0.142857143
1.86092608 0.285714286
3.41159117 0.428571429
3.49105149 0.571428571
5.43593548 0.714285714
5.59867729 0.857142857
136.500482 0.857142857
END
$curve22 << END
1 0
1.47074384 0.142857143
4.7892647 0.285714286
5.79911258 0.428571429
7.17385313 0.571428571
7.76339457 0.714285714
13.7466566 0.857142857
19.1983117 1
136.500482 1
END
$curve23 << END
1 0
2.02085713 0.142857143
2.43665422 0.285714286
2.55824722 0.428571429
3.95490185 0.571428571
4.12937225 0.714285714
5.36571869 0.857142857
5.40996851 1
136.500482 1
END
$curve24 << END
1 0
1.49633808 0.142857143
1.61373098 0.285714286
1.79988847 0.428571429
1.86702378 0.571428571
1.98314861 0.714285714
15.0083614 0.857142857
136.500482 0.857142857
END
$curve25 << END
1 0.428571429
1.24584596 0.571428571
1.28305489 0.714285714
6.28841292 0.857142857
136.500482 0.857142857
END
$curve26 << END
1 0.142857143
1.51116768 0.285714286
3.58378694 0.428571429
3.85027382 0.571428571
4.76773381 0.714285714
7.18372972 0.857142857
136.500482 0.857142857
END
$curve27 << END
1 0
1.34853479 0.142857143
1.41961444 0.285714286
1.48266663 0.428571429
1.62989363 0.571428571
2.12298579 0.714285714
2.27980882 0.857142857
136.500482 0.857142857
END
$curve28 << END
1 0
12.3475793 0.142857143
23.84875 0.285714286
136.500482 0.285714286
END
$curve29 << END
1 0
1.5349245 0.142857143
3.29617865 0.285714286
5.13404201 0.428571429
6.396083 0.571428571
6.9381634 0.714285714
11.0375032 0.857142857
38.0412635 1
136.500482 1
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
set xrange [1:183.333670986]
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
set xrange [1:183.333670986]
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
set xrange [1:183.333670986]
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
set xrange [1:183.333670986]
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
set xrange [1:183.333670986]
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
set xrange [1:183.333670986]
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
set xrange [1:183.333670986]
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
