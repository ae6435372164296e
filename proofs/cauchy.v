(* The Cauchy radius, multipliers and the reversal. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Cauchy.
Variable C : numFieldType.
Implicit Types (p q : {poly C}) (r x z : C).

(* If the leading term outweighs the others at r, it does so strictly beyond r. *)
Lemma dominance n (a : nat -> C) c r x : (forall i, 0 <= a i) -> 0 < c -> 0 < r -> 0 <= x ->
  \sum_(i < n) a i * r ^+ i <= c * r ^+ n -> c * x ^+ n <= \sum_(i < n) a i * x ^+ i -> x <= r.
Proof.
move=> a_ge0 c_gt0 r_gt0 x_ge0 at_r at_x.
have [//|lt_rx] := real_leP (ger0_real x_ge0) (gtr0_real r_gt0).
pose t := x / r; have t_gt1 : 1 < t by rewrite ltr_pdivl_mulr ?mul1r.
have t_gt0 := lt_trans ltr01 t_gt1; have def_x : x = r * t by rewrite mulrC divfK ?gt_eqF.
suff : c * x ^+ n * t <= c * x ^+ n.
  by rewrite ger_pmulr ?mulr_gt0 ?exprn_gt0 ?(lt_trans r_gt0 lt_rx) // lt_geF.
apply: le_trans (ler_wpmul2r (ltW t_gt0) at_x) _; rewrite def_x exprMn [c * _]mulrA.
apply: le_trans (ler_wpmul2r (exprn_ge0 n (ltW t_gt0)) at_r); rewrite !mulr_suml.
apply: ler_sum => i _.
rewrite exprMn [a i * _]mulrA -[_ * t]mulrA -exprSr ler_wpmul2l ?ler_eexpn2l //.
by rewrite mulr_ge0 // exprn_ge0 // ltW.
Qed.

(* p has degree n, and r is at least its Cauchy radius. *)
Theorem cauchy_radius_bound p n r z : size p = n.+1 -> 0 < r ->
  \sum_(i < n) `|p`_i| * r ^+ i <= `|p`_n| * r ^+ n -> root p z -> `|z| <= r.
Proof.
move=> size_p r_gt0 at_r; rewrite /root horner_coef size_p big_ord_recr /= addrC addr_eq0.
move=> /eqP balance; apply: (@dominance n (fun i => `|p`_i|) `|p`_n|) => //.
  by rewrite normr_gt0 -[n]/(n.+1.-1) -size_p lead_coef_eq0 -size_poly_eq0 size_p.
rewrite -normrX -normrM balance normrN (le_trans (ler_norm_sum _ _ _)) // ler_sum // => i _.
by rewrite normrM normrX.
Qed.

(* The modulus of coefficient i once p is made monic. *)
Definition monic_coef p i := `|p`_i / lead_coef p|.

Lemma monic_cauchy_bound p n r z : size p = n.+1 -> 0 < r ->
  \sum_(i < n) monic_coef p i * r ^+ i <= r ^+ n -> root p z -> `|z| <= r.
Proof.
move=> size_p r_gt0 at_r; apply: (cauchy_radius_bound size_p r_gt0).
have lead_gt0 : 0 < `|lead_coef p| by rewrite normr_gt0 lead_coef_eq0 -size_poly_eq0 size_p.
have -> : p`_n = lead_coef p by rewrite /lead_coef size_p.
rewrite -ler_pdivr_mull // mulr_sumr (le_trans _ at_r) // ler_sum // => i _.
by rewrite /monic_coef normf_div mulrCA mulrA.
Qed.

Theorem multiplier_keeps_roots p q z : root p z -> root (q * p) z.
Proof. by rewrite rootM orbC => ->. Qed.

Definition reversal p := \poly_(i < size p) p`_(size p - i.+1).

Theorem reversal_roots p z : z != 0 -> root (reversal p) z^-1 = root p z.
Proof.
move=> z_neq0; suff scaled : (reversal p).[z^-1] * z ^+ size p = p.[z] * z.
  rewrite /root -(mulIr_eq0 _ (mulIf (expf_neq0 (size p) z_neq0))).
  by rewrite scaled (mulIr_eq0 _ (mulIf _)).
rewrite horner_poly horner_coef [in RHS](reindex_inj rev_ord_inj) !mulr_suml /=.
apply: eq_bigr => i _; rewrite -!mulrA -exprSr subnSK // exprVn expfB //.
by congr (_ * _); rewrite mulrC.
Qed.

(* An upper bound for the reversal is a lower bound for the roots other than 0. *)
Theorem reversal_lower_bound p B z : (forall w, root (reversal p) w -> `|w| <= B) ->
  z != 0 -> root p z -> B^-1 <= `|z|.
Proof.
move=> bound z_neq0; rewrite -reversal_roots // => /bound le_B.
have inv_gt0 : 0 < `|z^-1| by rewrite normr_gt0 invr_eq0.
by rewrite -[z]invrK normfV lef_pinv // posrE (lt_le_trans inv_gt0).
Qed.

End Cauchy.
