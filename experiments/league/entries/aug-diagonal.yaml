title: Aug, diagonal
description: the block diagonal augmentation preconditioner
source: Greif and Schötzau, "Preconditioners for saddle point linear systems with highly singular (1,1) blocks" (2006)
division: two-fields
formula: "given K = [A, B'; -C, D]; [A + B'*C/alpha, 0; 0, alpha*I]"
