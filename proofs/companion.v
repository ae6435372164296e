(* Carstensen's companion matrix A - ab^T of Corollary 3.4 and its characteristic polynomial. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import determinants representation weights.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Companion.
Variables (C : fieldType) (k : nat -> nat) (alpha b : nat -> nat -> C) (m : nat).

(* Rows and columns are the pairs (group, place in the group). *)
Definition knot_index := [finType of {i : 'I_m & 'I_(k i)}].
Implicit Types s t : knot_index.
Definition place s : nat := tagged s.
Definition follows t s := (tag t == tag s) && (place t == (place s).+1).
Definition is_last s := (place s).+1 == k (tag s).

Definition companion_entry s t : C :=
  alpha (tag s) (place s) *+ (s == t) + (follows t s)%:R - (is_last s)%:R * b (tag t) (place t).
Definition companion : 'M_#|knot_index| :=
  \matrix_(p, q) companion_entry (enum_val p) (enum_val q).

Local Notation Pi := (knot_product k alpha m).

(* x - A, and the vector that it sends to Pi a. *)
Let shifted s t : {poly C} := ('X - (alpha (tag s) (place s))%:P) *+ (s == t) - (follows t s)%:R.
Let basis i j := head_product alpha i j * other_product k alpha m i.

Lemma big_knot_index (T : Type) (idx : T) (op : Monoid.com_law idx) (G : nat -> nat -> T) :
  \big[op/idx]_(p < #|knot_index|) G (tag (enum_val p)) (place (enum_val p)) =
  \big[op/idx]_(i < m) \big[op/idx]_(j < k i) G i j.
Proof.
by rewrite -(big_enum_val (fun s => G (tag s) (place s))) (sig_big_dep _ (fun=> xpredT)).
Qed.

Let shifted_basis s :
  \sum_t shifted s t * basis (tag t) (place t) = Pi * (is_last s)%:R.
Proof.
under eq_bigr do rewrite mulrBl !mulrnAl mul1r !mulrb.
rewrite sumrB -!big_mkcond /= (big_pred1 s) => [|t]; last exact: eq_sym.
rewrite /basis mulrA [_ * head_product _ _ _]mulrC -head_productS /is_last.
case: s => i j; rewrite /follows /place /=; have := ltn_ord j.
rewrite leq_eqVlt => /predU1P[last_j|lt_j].
  rewrite last_j eqxx mulr1 big_pred0 ?subr0 -?knot_product_split // => -[i' j'] /=.
  by case: eqP => // <-; rewrite ltn_eqF.
rewrite (ltn_eqF lt_j) mulr0 (big_pred1 (Tagged (fun i : 'I_m => 'I_(k i)) (Ordinal lt_j))).
  exact: subrr.
move=> [i' j'] /=; have [same|differ] := eqVneq i' i; last first.
  by rewrite [RHS]/eq_op /= /tag_eq (negPf differ).
by case: i / same j lt_j => j lt_j; rewrite eq_Tagged.
Qed.

Theorem char_poly_companion : char_poly companion = representation k alpha b m.
Proof.
pose B := \matrix_(p < #|knot_index|, q < #|knot_index|) shifted (enum_val p) (enum_val q).
pose a : 'cV[{poly C}]_#|knot_index| := \col_p (is_last (enum_val p))%:R.
pose y := \row_(q < #|knot_index|) (b (tag (enum_val q)) (place (enum_val q)))%:P.
pose v := \col_(p < #|knot_index|) basis (tag (enum_val p)) (place (enum_val p)).
have solves : B *m v = Pi *: a.
  apply/colP=> p; rewrite !mxE -shifted_basis [RHS]big_enum_val.
  by apply: eq_bigr => q _; rewrite !mxE.
have det_B : \det B = Pi.
  rewrite (@det_ranked _ _ _ (fun p => place (enum_val p))) => [|p q].
    rewrite -[Pi](big_knot_index _ (fun i j => 'X - (alpha i j)%:P)); apply: eq_bigr => p _.
    by rewrite mxE /shifted /follows !eqxx (ltn_eqF (ltnSn _)) subr0.
  rewrite mxE /shifted (inj_eq enum_val_inj) => /negPf->; rewrite sub0r oppr_eq0.
  by case: (boolP (follows _ _)) => [/andP[_ /eqP->]|]; rewrite ?eqxx.
have split_matrix : char_poly_mx companion = B + a *m y.
  apply/matrixP=> p q; rewrite !mxE big_ord1 !mxE /shifted /companion_entry (inj_eq enum_val_inj).
  by rewrite rmorphB rmorphD rmorphM !rmorphMn rmorph1 /= mulrnBl !opprD opprK !addrA.
apply: (mulIf (monic_neq0 (knot_product_monic k alpha m))).
rewrite /char_poly split_matrix (det_rank_one y solves) det_B mulrC mxE; congr ((_ + _) * _).
under eq_bigr do rewrite !mxE.
rewrite (big_knot_index _ (fun i j => (b i j)%:P * basis i j)); apply: eq_bigr => i _.
by rewrite mulr_suml; apply: eq_bigr => j _; rewrite mulrA mul_polyC.
Qed.

(* Theorem 4.2 with Corollary 3.4. *)
Theorem carstensen_companion (f : {poly C}) :
    f \is monic -> size f = (\sum_(i < m) k i).+1 ->
    disjoint_groups k alpha m -> weights_of k alpha b m f ->
  f = representation k alpha b m /\ char_poly companion = f.
Proof.
move=> monic_f size_f disjoint /(carstensen_weights disjoint monic_f size_f)->.
by rewrite char_poly_companion.
Qed.

End Companion.
