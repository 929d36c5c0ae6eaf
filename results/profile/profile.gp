# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0
3.33366479 0.142857143
11.2351526 0.285714286
18.8427247 0.428571429
23.2484092 0.571428571
47.4256508 0.714285714
111.776583 0.857142857
197.062353 0.857142857
END
$curve2 << END
1 0
1.30258349 0.142857143
1.99899138 0.285714286
3.01620629 0.428571429
3.734437 0.571428571
13.0055529 0.714285714
52.659714 0.857142857
197.062353 0.857142857
END
$curve3 << END
1 0
3.36399089 0.142857143
4.74465321 0.285714286
13.5137011 0.428571429
17.383045 0.571428571
38.2599629 0.714285714
71.865175 0.857142857
197.062353 0.857142857
END
$curve4 << END
1 0
2.16706235 0.142857143
3.47416288 0.285714286
5.43203985 0.428571429
6.0476995 0.571428571
12.5216019 0.714285714
197.062353 0.714285714
END
$curve5 << END
1 0
3.17916833 0.142857143
10.3355681 0.285714286
18.0375623 0.428571429
22.1277449 0.571428571
47.0499395 0.714285714
95.6648667 0.857142857
197.062353 0.857142857
END
$curve6 << END
1 0.142857143
1.11351332 0.285714286
2.24599774 0.428571429
2.67968797 0.571428571
3.42269854 0.714285714
9.76303033 0.857142857
13.377716 1
197.062353 1
END
$curve7 << END
1 0
1.10226508 0.142857143
1.24010863 0.285714286
2.06720037 0.428571429
3.28006505 0.571428571
3.52701065 0.714285714
9.60895116 0.857142857
11.9143719 1
197.062353 1
END
$curve8 << END
1 0
15.2048528 0.142857143
24.6612933 0.285714286
26.4563674 0.428571429
53.5772874 0.571428571
90.9049329 0.714285714
95.1084461 0.857142857
197.062353 0.857142857
END
$curve9 << END
1 0
4.6136778 0.142857143
8.91610454 0.285714286
10.2572584 0.428571429
10.2884496 0.571428571
16.411518 0.714285714
197.062353 0.714285714
END
$curve10 << END
1 0.142857143
1.10274912 0.285714286
2.20730142 0.428571429
2.59620868 0.571428571
3.43336857 0.714285714
9.66191678 0.857142857
14.039128 1
197.062353 1
END
$curve11 << END
1 0
3.75451969 0.142857143
10.563925 0.285714286
20.9918493 0.428571429
27.3656404 0.571428571
49.012744 0.714285714
197.062353 0.714285714
END
$curve12 << END
1 0.285714286
1.17265704 0.428571429
1.24801647 0.571428571
1.35141879 0.714285714
8.21083889 0.857142857
197.062353 0.857142857
END
$curve13 << END
1 0
4.391482 0.142857143
5.37290605 0.285714286
10.0214893 0.428571429
20.7587025 0.571428571
43.6544741 0.714285714
76.2081364 0.857142857
197.062353 0.857142857
END
$curve14 << END
1 0
1.39902677 0.142857143
1.51826764 0.285714286
1.66385328 0.428571429
1.75086608 0.571428571
2.19281735 0.714285714
41.6546005 0.857142857
197.062353 0.857142857
END
$curve15 << END
1 0
3.56624536 0.142857143
10.6278244 0.285714286
22.1652749 0.428571429
26.1581723 0.571428571
50.1018948 0.714285714
112.321792 0.857142857
197.062353 0.857142857
END
$curve16 << END
1 0
1.29975311 0.142857143
2.8262066 0.285714286
3.30571367 0.428571429
4.44486149 0.571428571
5.27740538 0.714285714
197.062353 0.714285714
END
$curve17 << END
1 0.142857143
1.27922238 0.285714286
1.54964483 0.428571429
2.48814479 0.571428571
2.54367056 0.714285714
197.062353 0.714285714
END
$curve18 << END
1 0
2.84937671 0.142857143
5.16038094 0.285714286
9.74181847 0.428571429
11.6861447 0.571428571
38.9346909 0.714285714
197.062353 0.714285714
END
$curve19 << END
1 0
1.18743425 0.142857143
3.21049899 0.285714286
3.6278679 0.428571429
9.14150073 0.571428571
12.2573001 0.714285714
21.4341374 0.857142857
197.062353 0.857142857
END
$curve20 << END
1 0
2.54759924 0.142857143
2.93832541 0.285714286
5.77351526 0.428571429
7.2656974 0.571428571
7.60032446 0.714285714
20.4372851 0.857142857
197.062353 0.857142857
END
$curve21 << END
1 0
2.1348321 0.142857143
2.14609931 0.285714286
3.01250593 0.428571429
5.08750237 0.571428571
5.32519785 0.714285714
7.98212624 0.857142857
197.062353 0.857142857
END
$curve22 << END
1 0
1.78700827 0.142857143
6.37616438 0.285714286
7.40961986 0.428571429
9.82931238 0.571428571
11.6242856 0.714285714
12.2248373 0.857142857
45.3270708 1
197.062353 1
END
$curve23 << END
1 0
1.57766347 0.142857143
2.80564443 0.285714286
3.51621862 0.428571429
4.09215264 0.571428571
5.61704415 0.714285714
6.96778367 0.857142857
8.00835571 1
197.062353 1
END
$curve24 << END
1 0
1.30661373 0.142857143
1.33166211 0.285714286
1.41471462 0.428571429
1.50371321 0.571428571
2.52178589 0.714285714
22.2702942 0.857142857
197.062353 0.857142857
END
$curve25 << END
1 0.714285714
10.1821404 0.857142857
197.062353 0.857142857
END
$curve26 << END
1 0.142857143
1.85752445 0.285714286
2.38021702 0.428571429
3.47232961 0.571428571
3.71820557 0.714285714
8.71867714 0.857142857
197.062353 0.857142857
END
$curve27 << END
1 0
1.19563201 0.142857143
1.30046097 0.285714286
1.52936033 0.428571429
1.66811347 0.571428571
1.6757796 0.714285714
1.74269457 0.857142857
197.062353 0.857142857
END
$curve28 << END
1 0
9.04451865 0.142857143
22.478513 0.285714286
151.586426 0.428571429
197.062353 0.428571429
END
$curve29 << END
1 0
1.25579425 0.142857143
1.99751745 0.285714286
5.12691242 0.428571429
5.23561386 0.571428571
8.04699285 0.714285714
11.2519494 0.857142857
39.1984193 1
197.062353 1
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
set clip two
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set xrange [1:270.570151575]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0, lift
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
set label 'Block diagonal' at 445.4, 34 left noenhanced
set arrow from 403.4, 52 to 439.4, 52 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 421.4, 52 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular, Schur = diagonal' at 445.4, 52 left noenhanced
set arrow from 403.4, 70 to 439.4, 70 nohead lc rgb '#332288' lw 1.5 dt (6,4)
set label '' at 421.4, 70 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular, Schur = full' at 445.4, 70 left noenhanced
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
