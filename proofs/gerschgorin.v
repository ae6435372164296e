(* Gerschgorin's discs of D^-1 A D, for D = diag(d), and the norm bound on eigenvalues. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Gerschgorin.
Variables (C : numFieldType) (n : nat).
Implicit Types (A : 'M[C]_n) (d : 'I_n -> C) (z : C).

Lemma eigenvalue_det A z : eigenvalue A z = (\det (z%:M - A) == 0).
Proof.
apply/eigenvalueP/det0P=> [[v eigen v_neq0]|[v v_neq0 /eqP]].
  by exists v; rewrite // mulmxBr eigen mul_mx_scalar subrr.
by rewrite mulmxBr mul_mx_scalar subr_eq0 => /eqP eigen; exists v.
Qed.

Lemma eigenvalue_tr A z : eigenvalue A^T z = eigenvalue A z.
Proof. by rewrite !eigenvalue_det -det_tr linearB /= trmxK tr_scalar_mx. Qed.

Definition row_radius A d i := \sum_(j | j != i) `|A i j| * d j / d i.

(* For the discs of the columns, apply this to A^T; eigenvalue_tr keeps the eigenvalues. *)
Theorem gerschgorin_inclusion A d z : (forall i, 0 < d i) -> eigenvalue A z ->
  exists i, `|z - A i i| <= row_radius A d i.
Proof.
move=> d_gt0; rewrite -eigenvalue_tr => /eigenvalueP[v eigen /rV0Pn[i0 v_neq0]].
pose w i := `|v 0 i| / d i; have w_real i : predT i -> w i \is Num.real.
  by rewrite ger0_real // divr_ge0 // ltW.
have [i _ largest] := @real_arg_maxP _ _ i0 predT w isT w_real; exists i.
have w_gt0 : 0 < w i by apply: lt_le_trans (largest i0 isT); rewrite divr_gt0 ?normr_gt0.
have v_gt0 : 0 < `|v 0 i| by move: w_gt0; rewrite pmulr_lgt0 ?invr_gt0.
have row_i : v 0 i * (z - A i i) = \sum_(j | j != i) v 0 j * A i j.
  have /rowP/(_ i) := eigen; rewrite !mxE (bigD1 i) //= mxE mulrBr [_ * z]mulrC => <-.
  by rewrite addrC addKr; apply: eq_bigr => j _; rewrite mxE.
rewrite -(ler_pmul2l v_gt0) -normrM row_i mulr_sumr (le_trans (ler_norm_sum _ _ _)) //.
apply: ler_sum => j _; rewrite normrM mulrC -[_ * d j / _]mulrA mulrCA ler_wpmul2l //.
by rewrite mulrCA -/(w i) -ler_pdivr_mull // mulrC; apply: (largest j).
Qed.

Definition row_sum A d i := \sum_j `|A i j| * d j / d i.

(* The infinity-norm of D^-1 A D, or the 1-norm of D A D^-1, bounds every eigenvalue. *)
Theorem eigenvalue_norm_bound A d B z : (forall i, 0 < d i) ->
    (forall i, row_sum A d i <= B) \/ (forall j, row_sum A^T d j <= B) ->
  eigenvalue A z -> `|z| <= B.
Proof.
move=> d_gt0; suff rows M : (forall i, row_sum M d i <= B) -> eigenvalue M z -> `|z| <= B.
  by case=> /rows; rewrite ?eigenvalue_tr.
move=> le_B /(gerschgorin_inclusion d_gt0)[i in_disc]; apply: le_trans (le_B i).
rewrite /row_sum (bigD1 i) //= mulfK ?gt_eqF // -ler_subl_addl.
exact: le_trans (ler_sub_dist _ _) in_disc.
Qed.

End Gerschgorin.
