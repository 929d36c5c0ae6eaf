# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0
1.50091763 0.142857143
1.84672757 0.285714286
2.01033411 0.428571429
3.27278387 0.571428571
3.86715939 0.714285714
4.36417077 0.857142857
100.737228 0.857142857
END
$curve2 << END
1 0
1.17850552 0.142857143
1.23503374 0.285714286
1.73915721 0.428571429
1.80044256 0.571428571
2.89988321 0.714285714
4.6073889 0.857142857
100.737228 0.857142857
END
$curve3 << END
1 0
2.8477227 0.142857143
3.1011295 0.285714286
3.91508472 0.428571429
11.378681 0.571428571
11.8447402 0.714285714
100.737228 0.714285714
END
$curve4 << END
1 0
1.96300891 0.142857143
2.63228737 0.285714286
2.87987615 0.428571429
3.26515906 0.571428571
8.65007542 0.714285714
8.99075846 0.857142857
100.737228 0.857142857
END
$curve5 << END
1 0
1.47263076 0.142857143
1.87598155 0.285714286
2.08737073 0.428571429
2.96993506 0.571428571
4.01482245 0.714285714
4.27511634 0.857142857
100.737228 0.857142857
END
$curve6 << END
1 0
1.38146383 0.142857143
1.47217652 0.285714286
1.62119703 0.428571429
1.91056558 0.571428571
2.07050435 0.714285714
100.737228 0.714285714
END
$curve7 << END
1 0.142857143
1.00022346 0.285714286
1.01053185 0.428571429
1.02419298 0.571428571
1.22970157 0.714285714
100.737228 0.714285714
END
$curve8 << END
1 0
3.24896076 0.142857143
5.51722582 0.285714286
18.6085213 0.428571429
20.9991711 0.571428571
77.4901752 0.714285714
100.737228 0.714285714
END
$curve9 << END
1 0
1.01850765 0.142857143
1.54017339 0.285714286
1.85301907 0.428571429
2.60500622 0.571428571
2.91832765 0.714285714
10.8968707 0.857142857
16.9374612 1
100.737228 1
END
$curve10 << END
1 0.142857143
1.49456588 0.285714286
1.88514211 0.428571429
2.64652947 0.571428571
2.94517463 0.714285714
10.9243702 0.857142857
14.221547 1
100.737228 1
END
$curve11 << END
1 0
2.46799286 0.142857143
2.85349214 0.285714286
3.68910665 0.428571429
5.19821461 0.571428571
7.47550229 0.714285714
9.79457096 0.857142857
23.7047474 1
100.737228 1
END
$curve12 << END
1 0
2.34637391 0.142857143
2.56101161 0.285714286
2.77890729 0.428571429
4.12108315 0.571428571
4.91637793 0.714285714
13.3239005 0.857142857
100.737228 0.857142857
END
$curve13 << END
1 0
1.0773144 0.142857143
1.54013182 0.285714286
1.91034155 0.428571429
2.56328495 0.571428571
2.84614277 0.714285714
13.1830848 0.857142857
13.8020993 1
100.737228 1
END
$curve14 << END
1 0
1.44984704 0.142857143
1.57328071 0.285714286
2.49605475 0.428571429
3.91763501 0.571428571
4.06036291 0.714285714
5.62122776 0.857142857
100.737228 0.857142857
END
$curve15 << END
1 0
1.2961714 0.142857143
1.38459359 0.285714286
1.74647047 0.428571429
2.21837185 0.571428571
3.35216275 0.714285714
5.28936758 0.857142857
42.8705791 1
100.737228 1
END
$curve16 << END
1 0
1.77386746 0.142857143
1.99100948 0.285714286
2.49922019 0.428571429
2.52822457 0.571428571
4.83523436 0.714285714
7.5560424 0.857142857
12.9858048 1
100.737228 1
END
$curve17 << END
1 0
1.12988825 0.142857143
1.19121157 0.285714286
1.24263145 0.428571429
2.14641624 0.571428571
2.55659181 0.714285714
2.71975553 0.857142857
14.6605709 1
100.737228 1
END
$curve18 << END
1 0.142857143
1.10240022 0.285714286
1.15885438 0.428571429
2.11936322 0.571428571
2.61025267 0.714285714
2.6766267 0.857142857
5.98264305 1
100.737228 1
END
$curve19 << END
1 0
1.99836367 0.142857143
2.32008684 0.285714286
3.16102164 0.428571429
4.15076794 0.571428571
4.20297371 0.714285714
10.8359924 0.857142857
100.737228 0.857142857
END
$curve20 << END
1 0
1.1569074 0.142857143
1.27365693 0.285714286
1.32855818 0.428571429
2.31427013 0.571428571
4.92980307 0.714285714
12.0989233 0.857142857
38.1630959 1
100.737228 1
END
$curve21 << END
1 0
1.14467628 0.142857143
1.14647256 0.285714286
1.24129701 0.428571429
2.18466154 0.571428571
2.74568687 0.714285714
2.86888248 0.857142857
11.3310722 1
100.737228 1
END
$curve22 << END
1 0
1.13411722 0.142857143
1.19825392 0.285714286
1.27702063 0.428571429
1.75539583 0.571428571
2.74147152 0.714285714
13.968442 0.857142857
100.737228 0.857142857
END
$curve23 << END
1 0.428571429
1.03475253 0.571428571
2.12838475 0.714285714
7.63753576 0.857142857
43.0768762 1
100.737228 1
END
$curve24 << END
1 0.142857143
1.43729561 0.285714286
1.82514424 0.428571429
1.86500301 0.571428571
3.11668238 0.714285714
3.49559103 0.857142857
100.737228 0.857142857
END
$curve25 << END
1 0
2.99848153 0.142857143
13.1476476 0.285714286
66.3846101 0.428571429
100.737228 0.428571429
END
$curve26 << END
1 0
1.21386047 0.142857143
3.55893189 0.285714286
5.48538076 0.428571429
5.73428949 0.571428571
11.5729922 0.714285714
13.2581562 0.857142857
63.5200479 1
100.737228 1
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
set xrange [1:132.85606798]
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
set xrange [1:132.85606798]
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
set xrange [1:132.85606798]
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
set xrange [1:132.85606798]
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
