(* Gerschgorin's second theorem: k discs that meet none of the others hold k eigenvalues.
   The entries off the diagonal are switched on a row at a time, so that each stage is a straight
   line of characteristic polynomials. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import roots gerschgorin continuation.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Components.
Variables (C : numClosedFieldType) (n : nat) (A : 'M[C]_n) (d radius : 'I_n -> C).
Variable I : {set 'I_n}.

Definition in_discs (J : {set 'I_n}) z := [exists i in J, `|z - A i i| <= radius i].

Hypothesis archimedean : Num.archimedean_axiom C.
Hypothesis d_gt0 : forall i, 0 < d i.
Hypothesis wide : forall i, row_radius A d i <= radius i.
Hypothesis apart : forall i j, i \in I -> j \notin I -> radius i + radius j < `|A i i - A j j|.

Let entry_ge0 i j : 0 <= `|A i j| * d j / d i.
Proof. by rewrite divr_ge0 ?mulr_ge0 // ltW. Qed.

Let radius_ge0 i : 0 <= radius i.
Proof. by rewrite (le_trans _ (wide i)) // sumr_ge0. Qed.

Let le_sum (T : finType) (P : pred T) (F : T -> C) i :
  (forall j, P j -> 0 <= F j) -> P i -> F i <= \sum_(j | P j) F j.
Proof. by move=> F_ge0 Pi; rewrite (bigD1 i) // ler_addl sumr_ge0 // => j /andP[/F_ge0]. Qed.

Let bounded : exists2 R, 0 <= R & forall a, in_discs I a -> `|a| <= R.
Proof.
have term_ge0 i : 0 <= `|A i i| + radius i by rewrite addr_ge0.
exists (\sum_i (`|A i i| + radius i)) => [|a /exists_inP[i _ in_i]]; first exact: sumr_ge0.
apply: le_trans (@le_sum _ _ _ i _ _) => //.
by rewrite -ler_subl_addl (le_trans (ler_sub_dist _ _)).
Qed.

Let separated : exists2 rho, 1 <= rho &
  forall a z, in_discs I a -> in_discs (~: I) z -> 2%:R <= `|a - z| * rho.
Proof.
pose gap (x : 'I_n * 'I_n) := `|A x.1 x.1 - A x.2 x.2| - (radius x.1 + radius x.2).
have term_ge0 x : 0 < gap x -> 0 <= 2%:R / gap x by move/ltW; apply: divr_ge0; rewrite ler0n.
exists (1 + \sum_(x | 0 < gap x) 2%:R / gap x); first by rewrite ler_addl sumr_ge0.
move=> a z /exists_inP[i i_in in_i] /exists_inP[j]; rewrite inE => j_out in_j.
have gap_gt0 : 0 < gap (i, j) by rewrite subr_gt0 apart.
rewrite -{1}[2%:R](divfK (lt0r_neq0 gap_gt0)) mulrC ler_pmul ?term_ge0 ?(ltW gap_gt0) //.
  rewrite ler_subl_addr addrCA (le_trans (ler_dist_add a _ _)) // distrC ler_add //.
  by rewrite (le_trans (ler_dist_add z _ _)) // ler_add2l.
by rewrite ler_paddl ?ler01 // (le_sum term_ge0).
Qed.

(* Rows before k are those of A, row k is switched on by t, and the others are diagonal. *)
Let switch (k : nat) (t : C) (i : 'I_n) := if (i < k)%N then 1 else if i == k :> nat then t else 0.
Let stage k t := \matrix_(i, j) (if i == j then A i j else switch k t i * A i j).

Let stage_split k t : 0 <= t <= 1 ->
  split_by (in_discs I) (in_discs (~: I)) n (char_poly (stage k t)).
Proof.
case/andP=> t_ge0 t_le1; split=> [||z]; rewrite ?char_poly_monic ?size_char_poly //.
rewrite -eigenvalue_root_char => /(gerschgorin_inclusion d_gt0)[i]; rewrite mxE eqxx => in_i.
suff in_wide : `|z - A i i| <= radius i.
  apply/orP; have [i_in|i_out] := boolP (i \in I); [left|right]; apply/exists_inP; exists i => //.
  by rewrite inE.
apply: le_trans in_i (le_trans _ (wide i)); apply: ler_sum => j j_neq_i.
rewrite mxE eq_sym (negPf j_neq_i) !ler_pmul2r ?invr_gt0 // normrM ler_pimull // /switch.
by do ![case: ifP => _]; rewrite ?normr1 ?normr0 ?ler01 ?ger0_norm.
Qed.

Let stage_line (k : 'I_n) t : char_poly (stage k t) =
  char_poly (stage k 0) + t *: (char_poly (stage k 1) - char_poly (stage k 0)).
Proof.
have other_rows x y : row' k (char_poly_mx (stage k x)) = row' k (char_poly_mx (stage k y)).
  by apply/matrixP=> i j; rewrite !mxE /switch val_eqE [_ == k]eq_sym (negPf (neq_lift _ _)).
have line (P Q : {poly C}) : P + t *: (Q - P) = (1 - t)%:P * P + t%:P * Q.
  by rewrite !mul_polyC scalerBl scalerBr scale1r addrA addrAC.
rewrite line; apply: (@determinant_multilinear _ _ _ _ _ k); rewrite ?(other_rows _ t) //.
apply/rowP=> j; rewrite !mxE -line /switch ltnn eqxx; case: eqP => _.
  by rewrite subrr scaler0 addr0.
by rewrite mul0r mul1r mulr0n !subr0 !add0r scalerN -mul_polyC -polyCM.
Qed.

Theorem gerschgorin_count : count (in_discs I) (roots (char_poly A)) = #|I|.
Proof.
have [[R R_ge0 le_R] [rho rho_ge1 far_apart]] := (bounded, separated).
suff /(_ n (leqnn n)) <- : forall k, (k <= n)%N ->
    count (in_discs I) (roots (char_poly (stage k 0))) = #|I|.
  congr (count _ (roots (char_poly _))); apply/matrixP=> i j.
  by rewrite mxE /switch ltn_ord mul1r if_same.
elim=> [_|k IH lt_kn].
  have diagonal : char_poly (stage 0 0) = 1 *: from_roots [seq A i i | i <- enum 'I_n].
    rewrite scale1r /from_roots big_map big_enum char_poly_trig.
      by apply: eq_bigr => i _; rewrite mxE eqxx.
    apply/is_trig_mxP=> i j lt_ij.
    by rewrite mxE -val_eqE (ltn_eqF lt_ij) /switch /= if_same mul0r.
  rewrite (permP (roots_unique (oner_neq0 _) diagonal)) count_map cardE size_filter enumT.
  apply: eq_count => j; apply/exists_inP/idP=> [[i i_in in_i]|j_in].
    apply: contraTT in_i => /(apart i_in) far_ij.
    by rewrite lt_geF // distrC (le_lt_trans _ far_ij) // ler_addl.
  by exists j; rewrite // subrr normr0.
have -> : stage k.+1 0 = stage k 1.
  by apply/matrixP=> i j; rewrite !mxE /switch if_same ltnS; case: (ltngtP i k).
rewrite -(IH (ltnW lt_kn)) (stage_line (Ordinal lt_kn) 1) scale1r.
apply: (@continuation _ _ _ _ _ R_ge0 rho_ge1 le_R far_apart _ _ n archimedean) => t t_in.
by rewrite -stage_line; apply: stage_split.
Qed.

End Components.

(* The hypotheses on the matrix can be met: its rows are (0, 1) and (1, 3). *)
Example gerschgorin_count_instance (C : numClosedFieldType)
    (A : 'M[C]_2 := \matrix_(i, j) (if i == j then 3 * i else 1)%N%:R) :
  Num.archimedean_axiom C -> count (in_discs A (fun=> 1) [set ord0]) (roots (char_poly A)) = 1%N.
Proof.
move=> archimedean.
rewrite (@gerschgorin_count _ _ _ (fun=> 1) _ _ archimedean (fun=> ltr01)) ?cards1 //.
- move=> i; rewrite /row_radius (eq_bigr (fun=> 1)) => [|j].
    by rewrite sumr_const cardC1 card_ord.
  by rewrite mxE eq_sym => /negPf->; rewrite normr1 mulr1 divr1.
- move=> i j; rewrite !inE !mxE !eqxx => /eqP->; case: j => -[|[|]] // lt_j _.
  by rewrite sub0r normrN normr_nat -[1 + 1]/(2%:R : C) ltr_nat.
Qed.
