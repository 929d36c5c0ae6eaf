# gnuplot profile.gp writes profile.svg, profile.pdf and profile.png.
$curve1 << END
1 0.363636364
1.11482598 0.454545455
1.1633283 0.545454545
1.2032795 0.636363636
1.42513379 0.727272727
1.48527337 0.818181818
2.49205594 0.909090909
3.41933388 1
7.78329128 1
END
$curve2 << END
1 0.363636364
1.12510094 0.454545455
1.14933199 0.545454545
1.18378604 0.636363636
1.32973522 0.727272727
1.43985025 0.818181818
2.68182978 0.909090909
3.8112343 1
7.78329128 1
END
$curve3 << END
1 0.0909090909
1.39204152 0.181818182
1.48331711 0.272727273
1.64434469 0.363636364
1.70163681 0.454545455
2.23603147 0.545454545
2.89641525 0.636363636
2.94324153 0.727272727
5.07801276 0.818181818
5.82317019 0.909090909
7.78329128 0.909090909
END
$curve4 << END
1 0
1.33590814 0.0909090909
1.88579812 0.181818182
2.00425591 0.272727273
2.09971301 0.363636364
2.37383186 0.454545455
2.45636089 0.545454545
2.77974912 0.636363636
3.66144317 0.727272727
3.90918844 0.818181818
7.78329128 0.818181818
END
$curve5 << END
1 0.0909090909
1.15723585 0.181818182
1.18047891 0.272727273
1.29801821 0.363636364
1.73403293 0.454545455
1.97256424 0.545454545
2.08511689 0.636363636
2.19012046 0.727272727
2.47332369 0.818181818
7.78329128 0.818181818
END
$curve6 << END
1 0.0909090909
1.28170141 0.181818182
1.43845394 0.272727273
1.47181896 0.363636364
1.60167893 0.454545455
1.86638076 0.545454545
1.99866183 0.636363636
3.61579335 0.727272727
4.30275265 0.818181818
7.78329128 0.818181818
END
$curve7 << END
1 0
1.21668911 0.0909090909
1.55760127 0.181818182
2.16788871 0.272727273
3.0752366 0.363636364
4.70264902 0.454545455
5.8750408 0.545454545
5.98714714 0.636363636
7.78329128 0.636363636
END
$curve8 << END
1 0.363636364
1.23522612 0.454545455
1.27043542 0.545454545
1.56493453 0.636363636
1.59558566 0.727272727
4.47928413 0.818181818
5.80862897 0.909090909
7.78329128 0.909090909
END
$curve9 << END
1 0
1.39389209 0.0909090909
1.59313863 0.181818182
1.60488598 0.272727273
1.71637904 0.363636364
1.85380698 0.454545455
2.02850707 0.545454545
2.41583946 0.636363636
3.09912348 0.727272727
5.68376637 0.818181818
7.78329128 0.818181818
END
$curve10 << END
1 0
1.49834228 0.0909090909
1.56059601 0.181818182
1.72462865 0.272727273
1.77009063 0.363636364
1.87667533 0.454545455
2.04668358 0.545454545
2.07498977 0.636363636
2.49781126 0.727272727
3.65692039 0.818181818
7.78329128 0.818181818
END
$curve11 << END
1 0.363636364
1.08630352 0.454545455
1.14135605 0.545454545
1.3008229 0.636363636
2.04397132 0.727272727
2.61327873 0.818181818
7.78329128 0.818181818
END
$curve12 << END
1 0.272727273
1.23099567 0.363636364
1.46377362 0.454545455
1.98469088 0.545454545
3.47374003 0.636363636
3.72752994 0.727272727
7.78329128 0.727272727
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 720,318 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 7.500in,3.312in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1080,477 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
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
set lmargin at screen 0.09167; set rmargin at screen 0.47778
set tmargin at screen 0.76101; set bmargin at screen 0.14465
set label 'exact' at screen 0.28472, 0.80503 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.28472, 0.04088 center noenhanced
set label 'Share of problems' at screen 0.01528, 0.45283 center noenhanced rotate by 90
set logscale x
set xrange [1:8.80304821537]
set xtics ('1' 1 0, '2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve1 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve2 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with steps lc rgb '#999933' lw 1.5 dt solid, $curve3 every ::1 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with steps lc rgb '#44AA99' lw 1.5 dt solid, $curve4 every ::1 with points lc rgb '#44AA99' lw 1.2 ps 1.2*marker pt 13, \
     $curve5 with steps lc rgb '#332288' lw 1.5 dt solid, $curve5 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve6 with steps lc rgb '#117733' lw 1.5 dt solid, $curve6 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.59167; set rmargin at screen 0.97778
set tmargin at screen 0.76101; set bmargin at screen 0.14465
set label 'multigrid' at screen 0.78472, 0.80503 center noenhanced font bold
set label 'τ: ratio to the best (Seconds)' at screen 0.78472, 0.04088 center noenhanced
set label 'Share of problems' at screen 0.51528, 0.45283 center noenhanced rotate by 90
set logscale x
set xrange [1:8.80304821537]
set xtics ('1' 1 0, '2' 2 0, '3' 3 0, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1) out nomirror enhanced offset 0, lift
set yrange [-0.03:1.03]
set ytics ('0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0, '0.6' 0.6 0, '0.8' 0.8 0, '1' 1 0) out nomirror enhanced offset 0.4, 0
plot $curve7 with steps lc rgb '#0072B2' lw 1.5 dt solid, $curve7 every ::1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve8 with steps lc rgb '#D55E00' lw 1.5 dt solid, $curve8 every ::1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve9 with steps lc rgb '#999933' lw 1.5 dt solid, $curve9 every ::1 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9, \
     $curve10 with steps lc rgb '#44AA99' lw 1.5 dt solid, $curve10 every ::1 with points lc rgb '#44AA99' lw 1.2 ps 1.2*marker pt 13, \
     $curve11 with steps lc rgb '#332288' lw 1.5 dt solid, $curve11 every ::1 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve12 with steps lc rgb '#117733' lw 1.5 dt solid, $curve12 every ::1 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:720]; set yrange [318:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 113.8, 16 to 149.8, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 131.8, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS§' at 155.8, 16 left noenhanced
set arrow from 113.8, 34 to 149.8, 34 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 131.8, 34 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS§' at 155.8, 34 left noenhanced
set arrow from 284.6, 16 to 320.6, 16 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 302.6, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9 front
set label 'Constraint' at 326.6, 16 left noenhanced
set arrow from 284.6, 34 to 320.6, 34 nohead lc rgb '#44AA99' lw 1.5 dt solid
set label '' at 302.6, 34 point lc rgb '#44AA99' lw 1.2 ps 1.2*marker pt 13 front
set label 'SIMPLE' at 326.6, 34 left noenhanced
set arrow from 455.4, 16 to 491.4, 16 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 473.4, 16 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular' at 497.4, 16 left noenhanced
set arrow from 455.4, 34 to 491.4, 34 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 473.4, 34 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 497.4, 34 left noenhanced
plot -1
unset multiplot
unset output
}
