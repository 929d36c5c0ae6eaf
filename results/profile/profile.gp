# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0
1.52990479 0.142857143
1.80560735 0.285714286
1.8120557 0.428571429
3.39184895 0.571428571
3.6554528 0.714285714
4.01350814 0.857142857
84.1127116 0.857142857
END
$curve2 << END
1 0
1.31932217 0.142857143
1.7159044 0.285714286
1.73374343 0.428571429
1.75098169 0.571428571
3.2810938 0.714285714
3.80866278 0.857142857
84.1127116 0.857142857
END
$curve3 << END
1 0
3.02056293 0.142857143
3.10373878 0.285714286
4.77281978 0.428571429
12.2407287 0.571428571
15.2389022 0.714285714
84.1127116 0.714285714
END
$curve4 << END
1 0
1.98529799 0.142857143
2.52333233 0.285714286
3.32812106 0.428571429
4.62991896 0.571428571
6.65823173 0.714285714
8.33417637 0.857142857
84.1127116 0.857142857
END
$curve5 << END
1 0
1.53206541 0.142857143
1.70310238 0.285714286
1.85125992 0.428571429
3.30984339 0.571428571
3.71082093 0.714285714
4.15168974 0.857142857
84.1127116 0.857142857
END
$curve6 << END
1 0
1.6286617 0.142857143
1.78625365 0.285714286
1.81694908 0.428571429
1.97813818 0.571428571
2.17410482 0.714285714
84.1127116 0.714285714
END
$curve7 << END
1 0.428571429
1.03597629 0.571428571
1.25179627 0.714285714
84.1127116 0.714285714
END
$curve8 << END
1 0
2.70399285 0.142857143
5.86089322 0.285714286
17.7957805 0.428571429
28.7116341 0.571428571
53.8984181 0.714285714
84.1127116 0.714285714
END
$curve9 << END
1 0.142857143
1.76209542 0.285714286
2.05879988 0.428571429
2.60535065 0.571428571
2.72549667 0.714285714
11.129992 0.857142857
14.747807 1
84.1127116 1
END
$curve10 << END
1 0
1.02515485 0.142857143
1.48660176 0.285714286
2.04381495 0.428571429
2.7122446 0.571428571
2.77360753 0.714285714
10.8324167 0.857142857
15.5320191 1
84.1127116 1
END
$curve11 << END
1 0
2.29629175 0.142857143
3.21687433 0.285714286
3.61887217 0.428571429
5.56436089 0.571428571
6.69748441 0.714285714
10.5851294 0.857142857
24.6998761 1
84.1127116 1
END
$curve12 << END
1 0
2.49023594 0.142857143
2.6273645 0.285714286
2.65421236 0.428571429
3.9253212 0.571428571
4.46719363 0.714285714
13.8567579 0.857142857
84.1127116 0.857142857
END
$curve13 << END
1 0
1.00089014 0.142857143
1.48152719 0.285714286
1.91463828 0.428571429
2.72679503 0.571428571
2.7934355 0.714285714
10.8873472 0.857142857
13.3971552 1
84.1127116 1
END
$curve14 << END
1 0
1.61673172 0.142857143
1.61920198 0.285714286
2.37733059 0.428571429
3.86587832 0.571428571
3.90746308 0.714285714
5.77319223 0.857142857
84.1127116 0.857142857
END
$curve15 << END
1 0
1.37721583 0.142857143
1.55073901 0.285714286
1.76649287 0.428571429
1.96212982 0.571428571
2.95932238 0.714285714
4.73728463 0.857142857
34.3803193 1
84.1127116 1
END
$curve16 << END
1 0
1.75444182 0.142857143
1.76620266 0.285714286
2.70148886 0.428571429
3.11574066 0.571428571
4.68496532 0.714285714
7.9713277 0.857142857
12.8523694 1
84.1127116 1
END
$curve17 << END
1 0
1.09069728 0.142857143
1.23823423 0.285714286
1.44521952 0.428571429
2.21250294 0.571428571
2.42707035 0.714285714
2.45481324 0.857142857
12.0998419 1
84.1127116 1
END
$curve18 << END
1 0
1.08191501 0.142857143
1.18517724 0.285714286
1.30748955 0.428571429
2.18814026 0.571428571
2.409833 0.714285714
2.5277411 0.857142857
5.04927672 1
84.1127116 1
END
$curve19 << END
1 0
2.04952539 0.142857143
2.50244313 0.285714286
3.25969801 0.428571429
4.06511677 0.571428571
4.31877383 0.714285714
10.4719886 0.857142857
84.1127116 0.857142857
END
$curve20 << END
1 0
1.1771109 0.142857143
1.25830982 0.285714286
1.41027813 0.428571429
2.20612846 0.571428571
4.64079066 0.714285714
10.5671648 0.857142857
30.3178591 1
84.1127116 1
END
$curve21 << END
1 0
1.03202429 0.142857143
1.35942217 0.285714286
1.44403269 0.428571429
2.43406372 0.571428571
2.47213028 0.714285714
2.64373107 0.857142857
8.59186568 1
84.1127116 1
END
$curve22 << END
1 0
1.21527148 0.142857143
1.29332599 0.285714286
1.39990871 0.428571429
1.51132732 0.571428571
2.61310497 0.714285714
12.276033 0.857142857
84.1127116 0.857142857
END
$curve23 << END
1 0.285714286
1.04791014 0.428571429
1.19899885 0.571428571
2.2230267 0.714285714
6.98273778 0.857142857
42.6740463 1
84.1127116 1
END
$curve24 << END
1 0.142857143
1.48071717 0.285714286
1.89185238 0.428571429
1.98287059 0.571428571
2.97264323 0.714285714
3.04041269 0.857142857
84.1127116 0.857142857
END
$curve25 << END
1 0
2.82227932 0.142857143
12.2501329 0.285714286
64.5992765 0.428571429
84.1127116 0.428571429
END
$curve26 << END
1 0
1.24362894 0.142857143
3.50938641 0.285714286
5.64716901 0.428571429
5.9162962 0.571428571
11.4908797 0.714285714
13.1980673 0.857142857
64.7020858 1
84.1127116 1
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,642 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,6.688in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,963 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'profile.'.format
set encoding utf8
unset key
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.79751; set bmargin at screen 0.49221
set label 'inexact' at screen 0.28472, 0.81931 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.28472, 0.44081 center noenhanced
set label 'Share of problems' at screen 0.01528, 0.64486 center noenhanced rotate by 90
set logscale x
set xrange [1:109.737062824]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve1 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve2 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with steps lc rgb '#009E73' lw 1.5 dt solid, $curve3 every ::1 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with steps lc rgb '#CC79A7' lw 1.5 dt solid, $curve4 every ::1 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13, \
     $curve5 with steps lc rgb '#56B4E9' lw 1.5 dt solid, $curve5 every ::1 with points lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11, \
     $curve6 with steps lc rgb '#E69F00' lw 1.5 dt solid, $curve6 every ::1 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve7 with steps lc rgb '#332288' lw 1.5 dt solid, $curve7 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve8 with steps lc rgb '#332288' lw 1.5 dt (6,4), $curve8 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.79751; set bmargin at screen 0.49221
set label 'exact' at screen 0.78472, 0.81931 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.78472, 0.44081 center noenhanced
set label 'Share of problems' at screen 0.51528, 0.64486 center noenhanced rotate by 90
set logscale x
set xrange [1:109.737062824]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve9 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve9 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve10 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve10 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with steps lc rgb '#009E73' lw 1.5 dt solid, $curve11 every ::1 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve12 with steps lc rgb '#CC79A7' lw 1.5 dt solid, $curve12 every ::1 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13, \
     $curve13 with steps lc rgb '#56B4E9' lw 1.5 dt solid, $curve13 every ::1 with points lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11, \
     $curve14 with steps lc rgb '#E69F00' lw 1.5 dt solid, $curve14 every ::1 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve15 with steps lc rgb '#332288' lw 1.5 dt solid, $curve15 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve16 with steps lc rgb '#332288' lw 1.5 dt (6,4), $curve16 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.37695; set bmargin at screen 0.07165
set label 'multigrid' at screen 0.28472, 0.39875 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.28472, 0.02025 center noenhanced
set label 'Share of problems' at screen 0.01528, 0.22430 center noenhanced rotate by 90
set logscale x
set xrange [1:109.737062824]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve17 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve17 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve18 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve18 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve19 with steps lc rgb '#009E73' lw 1.5 dt solid, $curve19 every ::1 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve20 with steps lc rgb '#CC79A7' lw 1.5 dt solid, $curve20 every ::1 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13, \
     $curve21 with steps lc rgb '#56B4E9' lw 1.5 dt solid, $curve21 every ::1 with points lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11, \
     $curve22 with steps lc rgb '#E69F00' lw 1.5 dt solid, $curve22 every ::1 with points lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15, \
     $curve23 with steps lc rgb '#332288' lw 1.5 dt solid, $curve23 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve24 with steps lc rgb '#332288' lw 1.5 dt (6,4), $curve24 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.37695; set bmargin at screen 0.07165
set label 'Inner solver: none' at screen 0.78472, 0.39875 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.78472, 0.02025 center noenhanced
set label 'Share of problems' at screen 0.51528, 0.22430 center noenhanced rotate by 90
set logscale x
set xrange [1:109.737062824]
set xtics ('1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve25 with steps lc rgb '#000000' lw 1.5 dt solid, $curve25 every ::1 with points lc rgb '#000000' lw 1.2 ps 1*marker pt 2, \
     $curve26 with steps lc rgb '#777777' lw 1.5 dt solid, $curve26 every ::1 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [642:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 76.8, 16 to 112.8, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 94.8, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS' at 118.8, 16 left noenhanced
set arrow from 76.8, 34 to 112.8, 34 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 94.8, 34 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 118.8, 34 left noenhanced
set arrow from 76.8, 52 to 112.8, 52 nohead lc rgb '#009E73' lw 1.5 dt solid
set label '' at 94.8, 52 point lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9 front
set label 'PPSS' at 118.8, 52 left noenhanced
set arrow from 76.8, 70 to 112.8, 70 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label '' at 94.8, 70 point lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13 front
set label 'Aug' at 118.8, 70 left noenhanced
set arrow from 76.8, 88 to 112.8, 88 nohead lc rgb '#56B4E9' lw 1.5 dt solid
set label '' at 94.8, 88 point lc rgb '#56B4E9' lw 1.2 ps 1.2*marker pt 11 front
set label 'GSS' at 118.8, 88 left noenhanced
set arrow from 370.0, 16 to 406.0, 16 nohead lc rgb '#E69F00' lw 1.5 dt solid
set label '' at 388.0, 16 point lc rgb '#E69F00' lw 1.2 ps 1.2*marker pt 15 front
set label 'block-diagonal' at 412.0, 16 left noenhanced
set arrow from 370.0, 34 to 406.0, 34 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 388.0, 34 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'block-triangular, Schur = diagonal' at 412.0, 34 left noenhanced
set arrow from 370.0, 52 to 406.0, 52 nohead lc rgb '#332288' lw 1.5 dt (6,4)
set label '' at 388.0, 52 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'block-triangular, Schur = full' at 412.0, 52 left noenhanced
set arrow from 370.0, 70 to 406.0, 70 nohead lc rgb '#000000' lw 1.5 dt solid
set label '' at 388.0, 70 point lc rgb '#000000' lw 1.2 ps 1*marker pt 2 front
set label 'No prec.' at 412.0, 70 left noenhanced
set arrow from 370.0, 88 to 406.0, 88 nohead lc rgb '#777777' lw 1.5 dt solid
set label '' at 388.0, 88 point lc rgb '#777777' lw 1.2 ps 1*marker pt 1 front
set label 'LU' at 412.0, 88 left noenhanced
plot -1
unset multiplot
unset output
}
