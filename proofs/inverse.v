(* The bounds of Vander Meulen and Vanderwoerd from inverse companion matrices: the
   infinity-norm of W, formula (14), and the 1-norm of X_b, formula (15). *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import cauchy.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Inverse.
Variables (C : numFieldType) (p : {poly C}) (B : C).
Hypothesis a0_neq0 : p`_0 != 0.
Local Notation a := (monic_coef p).

Let a_ge0 i : 0 <= a i. Proof. exact: normr_ge0. Qed.

Let a0_gt0 : 0 < a 0.
Proof.
rewrite normr_gt0 mulf_neq0 // invr_eq0 lead_coef_eq0.
by apply: contra_neq a0_neq0 => ->; rewrite coef0.
Qed.

Let sum k := \sum_(i < k) a i * B ^+ i.

Let sumS k : sum k.+1 = sum k + a k * B ^+ k. Proof. exact: big_ord_recr. Qed.

(* The low coefficients telescope against a 0. *)
Let low_sum k : 1 <= B -> (forall i, (0 < i <= k)%N -> 1 + a i / a 0 <= B) ->
  sum k.+1 <= a 0 * B ^+ k.+1.
Proof.
move=> B_ge1; elim: k => [_|k IH small]; first by rewrite /sum big_ord1 ler_wpmul2l.
rewrite sumS (le_trans (ler_add (IH _) (lexx _))) // => [i /andP[i_gt0 le_ik]|].
  by rewrite small // i_gt0 leqW.
rewrite -mulrDl [B ^+ k.+2]exprS [X in _ <= X]mulrA.
rewrite ler_wpmul2r ?exprn_ge0 ?(le_trans ler01 B_ge1) //.
by rewrite -ler_pdivr_mull // mulrC mulrDl divff ?gt_eqF // small /=.
Qed.

(* The degree is n + 2. The hypotheses are the row sums of W. *)
Theorem inverse_w_bound n z : size p = n.+3 ->
    a 0 + a n.+1 <= B -> 1 <= B -> (forall i, (0 < i <= n)%N -> 1 + a i / a 0 <= B) ->
  root p z -> `|z| <= B.
Proof.
move=> size_p first_row B_ge1 rows; have B_gt0 := lt_le_trans ltr01 B_ge1.
apply: (monic_cauchy_bound size_p B_gt0); rewrite -/(sum _) sumS.
apply: le_trans (ler_add (low_sum B_ge1 rows) (lexx _)) _.
by rewrite -mulrDl [B ^+ n.+2]exprS ler_pmul2r ?exprn_gt0.
Qed.

(* The degree is n, and 1 <= b <= n - 2. The hypotheses are the column sums of X_b. *)
Theorem inverse_x_bound n b z : size p = n.+1 -> (0 < b)%N -> (b.+1 < n)%N ->
    a 0 <= B -> (forall i, (0 < i < b)%N -> 1 + a i / a 0 <= B) ->
    1 + a b.+1 + a b / a 0 <= B -> (forall i, (b.+1 < i < n)%N -> 1 + a i <= B) ->
  root p z -> `|z| <= B.
Proof.
case: b => // b size_p _ lt_bn a0_le low middle high.
have B_ge1 : 1 <= B by rewrite (le_trans _ middle) // -addrA ler_addl addr_ge0 ?divr_ge0.
have B_gt0 := lt_le_trans ltr01 B_ge1; have pow_ge0 k : 0 <= B ^+ k by rewrite exprn_ge0 // ltW.
have through_middle : sum b.+3 <= B ^+ b.+3.
  rewrite [B ^+ _]exprS; apply: le_trans (ler_wpmul2r (pow_ge0 _) middle).
  rewrite 2!sumS addrAC !mulrDl mul1r ler_add ?ler_add2r //.
    by rewrite (le_trans (low_sum B_ge1 low)) // [B ^+ b.+2]exprS ler_wpmul2r.
  rewrite [B ^+ b.+2]exprS [X in _ <= X]mulrA ler_wpmul2r // mulrAC.
  by rewrite ler_pdivl_mulr // ler_wpmul2l.
apply: (monic_cauchy_bound size_p B_gt0); rewrite -/(sum _).
elim: n lt_bn high {size_p} => // n IH; rewrite ltnS leq_eqVlt => /predU1P[<- //|lt_bn] high.
rewrite sumS (le_trans (ler_add (IH lt_bn _) (lexx _))) // => [i /andP[lt_bi lt_in]|].
  by rewrite high // lt_bi leqW.
by rewrite exprS -{1}[B ^+ n]mul1r -mulrDl ler_wpmul2r // high // lt_bn /=.
Qed.

End Inverse.
