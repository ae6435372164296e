(* Zamfir's Theorems 2, 3 and 5. Each bound is at least the Cauchy radius.
   A maximum appears as any number that bounds each of its terms. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import cauchy graeffe.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Zamfir.
Variable C : numClosedFieldType.
Implicit Types (p : {poly C}) (B M z : C).

Section NonzeroCoefficients.
Variables (p : {poly C}) (n : nat). (* The degree is n + 1. *)
Hypotheses (size_p : size p = n.+2) (nonzero : forall k, (k <= n.+1)%N -> p`_k != 0).

Let quotient_le k B : (k <= n)%N -> (`|p`_k / p`_k.+1| <= B) = (`|p`_k| <= `|p`_k.+1| * B).
Proof. by move=> le_kn; rewrite normf_div ler_pdivr_mulr 1?mulrC // normr_gt0 nonzero. Qed.

Let top_gt0 : 0 < `|p`_n / p`_n.+1|.
Proof. by rewrite normr_gt0 mulf_neq0 ?invr_eq0 ?nonzero. Qed.

Let top_cancel : `|p`_n.+1| * `|p`_n / p`_n.+1| = `|p`_n|.
Proof. by rewrite -normrM mulrC divfK ?nonzero. Qed.

Theorem zamfir_2 B z : (forall k, (k < n)%N -> `|p`_k / p`_k.+1| <= B) ->
  n.+1%:R * `|p`_n / p`_n.+1| <= B -> root p z -> `|z| <= B.
Proof.
move=> quotients top; have B_gt0 : 0 < B by rewrite (lt_le_trans _ top) // mulr_gt0 ?ltr0n.
have pow_ge0 k : 0 <= B ^+ k by rewrite exprn_ge0 // ltW.
have partial k : (k <= n)%N -> \sum_(i < k.+1) `|p`_i| * B ^+ i <= `|p`_k| * B ^+ k *+ k.+1.
  elim: k => [|k IH lt_kn]; first by rewrite big_ord1.
  rewrite big_ord_recr [X in _ <= X]mulrSr ler_add2r (le_trans (IH (ltnW lt_kn))) //.
  by rewrite ler_wmuln2r // exprS mulrA ler_wpmul2r // -quotient_le ?quotients // ltnW.
apply: (cauchy_radius_bound size_p B_gt0); apply: le_trans (partial n (leqnn n)) _.
by rewrite exprS mulrA -mulrnAl ler_wpmul2r // -top_cancel -mulrnAr ler_wpmul2l // -mulr_natl.
Qed.

Theorem zamfir_3 M z : 0 <= M -> (forall k, (k < n)%N -> `|p`_k / p`_k.+1| <= M) ->
  root p z -> `|z| <= `|p`_n / p`_n.+1| + M.
Proof.
move=> M_ge0 quotients; set t := `|p`_n / _|; set B := t + M.
have B_gt0 : 0 < B by rewrite ltr_paddr.
have partial k : (k <= n)%N -> t * (\sum_(i < k.+1) `|p`_i| * B ^+ i) <= `|p`_k| * B ^+ k.+1.
  elim: k => [_|k IH lt_kn]; first by rewrite big_ord1 mulr1 mulrC ler_wpmul2l // ler_addl.
  rewrite big_ord_recr mulrDr /=; apply: le_trans (ler_add (IH (ltnW lt_kn)) (lexx _)) _.
  rewrite [B ^+ k.+2]exprS [t * _]mulrA [X in _ <= X]mulrA -mulrDl ler_pmul2r ?exprn_gt0 //.
  by rewrite mulrDr addrC [t * _]mulrC ler_add2l -quotient_le ?quotients // ltnW.
apply: (cauchy_radius_bound size_p B_gt0).
by rewrite -(ler_pmul2l top_gt0) [X in _ <= X]mulrCA [X in _ <= X]mulrA top_cancel partial.
Qed.

End NonzeroCoefficients.

(* The row sums of (22), for any positive weights w 1, ..., w n. Coefficients may vanish. *)
Theorem zamfir_weights p n (w : nat -> C) B z : size p = n.+1 ->
    (forall k, (0 < k <= n)%N -> 0 < w k) -> w n * monic_coef p 0 / w 1%N <= B ->
    (forall k, (0 < k < n)%N -> (w k + w n * monic_coef p k) / w k.+1 <= B) ->
  root p z -> `|z| <= B.
Proof.
case: n => [|n] size_p w_gt0 first_row rows root_p.
  by have := root_size_gt1 _ root_p; rewrite -size_poly_eq0 size_p => /(_ isT).
have wn_gt0 : 0 < w n.+1 by rewrite w_gt0 /=.
case: n => [|n] in size_p w_gt0 first_row rows wn_gt0.
  apply: le_trans first_row; rewrite mulrAC divff ?gt_eqF // mul1r /monic_coef.
  have : lead_coef p != 0 by rewrite lead_coef_eq0 -size_poly_eq0 size_p.
  move: root_p; rewrite /root /lead_coef horner_coef size_p big_ord_recr big_ord1 /= mulr1 addr_eq0.
  by move=> /eqP-> lead_neq0; rewrite mulNr normrN mulrAC divff // mul1r.
have B_gt0 : 0 < B.
  apply: lt_le_trans (rows 1%N isT); rewrite divr_gt0 ?w_gt0 // ltr_paddr ?w_gt0 //.
  by rewrite mulr_ge0 ?normr_ge0 // ltW.
apply: (monic_cauchy_bound size_p B_gt0) root_p; rewrite -(ler_pmul2l wn_gt0).
suff partial k : (k < n.+2)%N ->
    w n.+2 * (\sum_(i < k.+1) monic_coef p i * B ^+ i) <= w k.+1 * B ^+ k.+1 by apply: partial.
elim: k => [_|k IH lt_kn]; first by rewrite big_ord1 mulr1 -ler_pdivr_mull ?w_gt0 // mulrC.
rewrite big_ord_recr mulrDr /=; apply: le_trans (ler_add (IH (ltnW lt_kn)) (lexx _)) _.
rewrite [B ^+ k.+2]exprS [w n.+2 * _]mulrA [X in _ <= X]mulrA -mulrDl ler_pmul2r ?exprn_gt0 //.
by rewrite -ler_pdivr_mull ?w_gt0 // mulrC rows.
Qed.

Theorem zamfir_5 p n m (w : nat -> C) B z (a := monic_coef (iter m (@graeffe C) p)) :
    size p = n.+1 -> (forall k, (0 < k <= n)%N -> 0 < w k) -> w n * a 0%N / w 1%N <= B ->
    (forall k, (0 < k < n)%N -> (w k + w n * a k) / w k.+1 <= B) ->
  root p z -> `|z| ^+ (2 ^ m) <= B.
Proof.
move=> /(size_iter_graeffe m) size_q w_gt0 first_row rows /(graeffe_iterated m).
by rewrite -normrX; apply: zamfir_weights size_q w_gt0 first_row rows.
Qed.

End Zamfir.
