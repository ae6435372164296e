(* Matrix polynomials: the Cauchy radius in the 1- and infinity-norm, and multipliers. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import gerschgorin cauchy.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section MatrixPolynomial.
Variables (C : numFieldType) (d : nat).
Implicit Types (A B : 'M[C]_d.+1) (P T : {poly 'M[C]_d.+1}) (a b r z : C).

Definition has_eigenvalue P z := \det P.[z%:M] == 0.

Theorem matrix_multiplier_keeps_eigenvalues P T z :
  has_eigenvalue P z -> has_eigenvalue (T * P) z /\ has_eigenvalue (P * T) z.
Proof.
have central Q : comm_poly Q (z%:M : 'M_d.+1) by apply/esym/scalar_mxC.
by rewrite /has_eigenvalue !hornerM_comm // !det_mulmx => /eqP->; rewrite mulr0 mul0r.
Qed.

Theorem matrix_reversal_eigenvalues P z (Q := \poly_(i < size P) P`_(size P - i.+1)) :
  z != 0 -> has_eigenvalue Q z^-1 = has_eigenvalue P z.
Proof.
move=> z_neq0; suff /(congr1 (fun A => \det A == 0)) : z ^+ size P *: Q.[z^-1%:M] = z *: P.[z%:M].
  by rewrite !detZ !mulf_eq0 !expf_eq0 (negPf z_neq0) !andbF.
rewrite horner_poly horner_coef [in RHS](reindex_inj rev_ord_inj) !scaler_sumr /=.
apply: eq_bigr => i _; rewrite -!rmorphX /= -!mulmxE !mul_mx_scalar !scalerA.
by rewrite -exprS subnSK // exprVn expfB.
Qed.

Definition rows_le A a := forall i, \sum_j `|A i j| <= a.

Lemma rows_le_ge0 A a : rows_le A a -> 0 <= a.
Proof. by move/(_ 0); apply: le_trans; apply: sumr_ge0. Qed.

Lemma rows_leM A B a b : rows_le A a -> rows_le B b -> rows_le (A *m B) (a * b).
Proof.
move=> le_a le_b i; apply: le_trans (ler_wpmul2r (rows_le_ge0 le_b) (le_a i)).
apply: (@le_trans _ _ (\sum_j \sum_l `|A i l * B l j|)).
  by apply: ler_sum => j _; rewrite mxE ler_norm_sum.
rewrite exchange_big mulr_suml ler_sum // => l _; under eq_bigr do rewrite normrM.
by rewrite -mulr_sumr ler_wpmul2l.
Qed.

Lemma rows_le_sum n (A : nat -> 'M_d.+1) (a : nat -> C) z : (forall i, rows_le (A i) (a i)) ->
  rows_le (\sum_(i < n) z ^+ i *: A i) (\sum_(i < n) a i * `|z| ^+ i).
Proof.
move=> le_a p; apply: (@le_trans _ _ (\sum_q \sum_(i < n) `|(z ^+ i *: A i) p q|)).
  by apply: ler_sum => q _; rewrite summxE ler_norm_sum.
rewrite exchange_big ler_sum // => i _; under eq_bigr do rewrite mxE normrM normrX.
by rewrite -mulr_sumr mulrC ler_wpmul2r ?exprn_ge0 ?le_a.
Qed.

Lemma rows_cauchy_bound n (A : nat -> 'M_d.+1) (a : nat -> C) B b r z :
    B *m A n = 1%:M -> rows_le B b -> (forall i, rows_le (A i) (a i)) -> 0 < r ->
    b * (\sum_(i < n) a i * r ^+ i) <= r ^+ n ->
  \det (\sum_(i < n.+1) z ^+ i *: A i) == 0 -> `|z| <= r.
Proof.
move=> inverse le_b le_a r_gt0 at_r /eqP singular.
have scaled x : \sum_(i < n) b * a i * x ^+ i = b * (\sum_(i < n) a i * x ^+ i).
  by rewrite mulr_sumr; apply: eq_bigr => i _; rewrite mulrA.
apply: (@dominance _ n (fun i => b * a i) 1); rewrite ?scaled ?mul1r //.
  by move=> i; rewrite mulr_ge0 ?(rows_le_ge0 le_b) ?(rows_le_ge0 (le_a i)).
rewrite -normrX.
pose M := - (B *m \sum_(i < n) z ^+ i *: A i).
apply: (@eigenvalue_norm_bound _ _ M (fun=> 1) _ _ (fun=> ltr01)).
  left=> p; apply: le_trans (rows_leM le_b (rows_le_sum n z le_a) p).
  by apply: ler_sum => q _; rewrite mulfK ?oner_neq0 // mxE normrN.
rewrite eigenvalue_det opprK -scalemx1 -inverse scalemxAr -mulmxDr addrC det_mulmx.
by move: singular; rewrite big_ord_recr => ->; rewrite mulr0.
Qed.

(* The infinity-norm of A is at most a if by_rows, and the 1-norm if not. *)
Definition norm_le (by_rows : bool) A a := rows_le (if by_rows then A else A^T) a.

(* P has degree n, B is the inverse of its leading matrix, and a and b bound the norms. *)
Theorem matrix_cauchy_radius_bound by_rows P n (a : nat -> C) B b r z :
    size P = n.+1 -> B *m P`_n = 1%:M ->
    norm_le by_rows B b -> (forall i, norm_le by_rows P`_i (a i)) ->
    0 < r -> b * (\sum_(i < n) a i * r ^+ i) <= r ^+ n ->
  has_eigenvalue P z -> `|z| <= r.
Proof.
move=> size_P inverse le_b le_a r_gt0 at_r; rewrite /has_eigenvalue horner_coef size_P.
under eq_bigr do rewrite -rmorphX /= -mulmxE mul_mx_scalar.
case: by_rows le_b le_a => le_b le_a; first exact: (rows_cauchy_bound inverse le_b le_a).
rewrite -det_tr linear_sum /=; under eq_bigr do rewrite linearZ.
apply: (@rows_cauchy_bound n (fun i => P`_i^T) a B^T b) => //.
by rewrite -trmx_mul (mulmx1C inverse) trmx1.
Qed.

End MatrixPolynomial.
