(* Carstensen's Algorithm 4.1 in the case of Corollary 3.4: which weights represent f. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import representation.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Weights.
Variables (C : fieldType) (k : nat -> nat) (alpha b : nat -> nat -> C) (m : nat).
Implicit Types f p q : {poly C}.

Local Notation head := (head_product alpha).
Local Notation group := (group_product k alpha).
Local Notation others := (other_product k alpha m).
Local Notation Pi := (knot_product k alpha).
Local Notation degree := (\sum_(i < m) k i)%N.

(* The divided difference [x_lo, ..., x_hi]p by repeated synthetic division; knots may repeat. *)
Definition divided (x : nat -> C) lo hi p := (p %/ \prod_(lo <= mu < hi) ('X - (x mu)%:P)).[x hi].

(* Condition (5): no two groups share a knot. *)
Definition disjoint_groups := forall i i' j j',
  (i < m)%N -> (i' < m)%N -> (j < k i)%N -> (j' < k i')%N -> alpha i j = alpha i' j' -> i = i'.

(* The recurrence of Remark 4.3.2. *)
Definition weights_of f := forall i j, (i < m)%N -> (j < k i)%N ->
  b i j = (divided (alpha i) 0 j f - \sum_(l < j) b i l * divided (alpha i) l j (others i))
          / (others i).[alpha i j].

Lemma size_sub_monic p q n : p \is monic -> q \is monic -> size p = n.+1 -> size q = n.+1 ->
  (size (p - q)%R <= n)%N.
Proof.
rewrite !monicE /lead_coef => + + size_p size_q; rewrite size_p size_q /= => /eqP p_n /eqP q_n.
apply/leq_sizeP=> j; rewrite coefB leq_eqVlt => /predU1P[<-|lt_nj]; first by rewrite p_n q_n subrr.
by rewrite !nth_default ?size_p ?size_q ?subrr.
Qed.

Lemma size_correction :
  (size (\sum_(i < m) numerator k alpha b i * others i)%R <= degree)%N.
Proof.
apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP=> i _; rewrite mulr_suml.
apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP=> j _.
rewrite -scalerAl (leq_trans (size_scale_leq _ _)) // -ltnS -(size_knot_product k alpha).
have others_neq0 : others i != 0 by apply/monic_neq0/monic_prod => l _; apply: head_product_monic.
rewrite (knot_product_split _ _ i) !size_monicM ?head_product_monic //.
by rewrite !size_head_product !addSn /= ltn_add2r.
Qed.

Hypothesis disjoint : disjoint_groups.

Lemma group_neq0_elsewhere i l j : (i < m)%N -> (l < m)%N -> l != i -> (j < k i)%N ->
  (group l).[alpha i j] != 0.
Proof.
move=> lt_im lt_lm l_neq_i lt_j; rewrite horner_prod; apply/prodf_neq0=> mu _.
by rewrite hornerXsubC subr_eq0; apply: contra_neq l_neq_i => /esym/disjoint; apply.
Qed.

Lemma groups_divide p : (forall i, (i < m)%N -> group i %| p) -> Pi m %| p.
Proof.
move=> each; elim: {-2}m (leqnn m) => [_|n IH lt_nm]; first by rewrite [Pi 0]big_ord0 dvd1p.
rewrite knot_productS Gauss_dvdp ?IH ?each ?(ltnW lt_nm) //.
apply: (big_ind (coprimep (Pi n))) => [|q q'|j _]; rewrite ?coprimep1 //.
  by rewrite coprimepMr => ->.
rewrite coprimep_XsubC /root horner_prod; apply/prodf_neq0=> l _.
by apply: group_neq0_elsewhere; rewrite ?(ltn_trans (ltn_ord l) lt_nm) ?(ltn_eqF (ltn_ord l)).
Qed.

(* It is enough that f/others and the numerator agree modulo each group. For a group of equal
   knots, this says that the weights are the first Taylor coefficients of f/others. *)
Theorem carstensen_remainders f : f \is monic -> size f = degree.+1 ->
    (forall i, (i < m)%N -> group i %| f - numerator k alpha b i * others i) ->
  f = representation k alpha b m.
Proof.
move=> monic_f size_f agree; apply/subr0_eq/eqP.
have : Pi m %| f - representation k alpha b m.
  apply: groups_divide => i lt_im; pose i0 := Ordinal lt_im.
  rewrite /representation (bigD1 i0) //= [Pi m + _]addrCA opprD addrA dvdp_sub ?agree //.
  rewrite dvdp_add //; first by rewrite (knot_product_split _ _ i0) dvdp_mulIl.
  apply: (big_ind (fun q => group i %| q)) => [|q q'|l l_neq_i]; [exact: dvdp0|exact: dvdp_add|].
  by rewrite dvdp_mull // /other_product (bigD1 i0) 1?eq_sym //= dvdp_mulIl.
apply: contraTT => /dvdp_leq too_big; apply/negP=> /too_big; apply/negP.
rewrite size_knot_product -leqNgt /representation opprD addrA (leq_trans (size_add _ _)) //.
by rewrite geq_max size_opp size_correction size_sub_monic ?knot_product_monic ?size_knot_product.
Qed.

Theorem carstensen_weights f : f \is monic -> size f = degree.+1 -> weights_of f ->
  f = representation k alpha b m.
Proof.
move=> monic_f size_f recurrence; apply: carstensen_remainders => // i lt_im.
rewrite /group_product /numerator; elim: {-2}(k i) (leqnn (k i)) => [_|j IH lt_j].
  by rewrite head_product0 dvd1p.
have head_neq0 l : head i l != 0 by apply/monic_neq0/head_product_monic.
have headE l : head i l = \prod_(0 <= mu < l) ('X - (alpha i mu)%:P) by rewrite big_mkord.
rewrite big_ord_recr /= mulrDl opprD addrA -(divpKC (IH (ltnW lt_j))) head_productS.
rewrite -scalerAl scalerAr -mulrBr dvdp_mul2l // dvdp_XsubCl /root hornerD hornerN hornerZ.
rewrite (recurrence i j) // divfK; last first.
  by rewrite horner_prod; apply/prodf_neq0=> l l_neq_i; apply: group_neq0_elsewhere.
rewrite subr_eq0 divpD divpN hornerD hornerN {1}headE; apply/eqP; congr (_ - _).
rewrite mulr_suml (big_morph (fun q => q %/ head i j) (divpD _) (div0p _)) horner_sum.
apply: eq_bigr => l _; rewrite -scalerAl divpZl hornerZ [head i j]headE.
rewrite (@big_cat_nat _ _ _ l) ?(ltnW (ltn_ord l)) //= -headE divp_pmul2l //.
exact/monic_neq0/monic_prod_XsubC.
Qed.

End Weights.

(* For simple knots the weights are the Weierstrass corrections. *)
Theorem carstensen_simple_knots (C : fieldType) m (x w : nat -> C) (f : {poly C}) :
    f \is monic -> size f = m.+1 -> {in gtn m &, injective x} ->
    (forall i, (i < m)%N -> w i = f.[x i] / \prod_(l < m | l != i :> nat) (x i - x l)) ->
  f = representation (fun=> 1%N) (fun i _ => x i) (fun i _ => w i) m.
Proof.
move=> monic_f size_f distinct def_w; apply: carstensen_weights => //.
- by move=> i i' j j' lt_i lt_i' _ _; apply: distinct.
- by rewrite sum1_card card_ord.
move=> i [|//] lt_im _; rewrite big_ord0 subr0 /divided big_geq // divp1 def_w // horner_prod.
by congr (_ / _); apply: eq_bigr => l _; rewrite [group_product _ _ _]big_ord1 hornerXsubC.
Qed.

(* The recurrence can always be run. *)
Lemma weights_exist (C : fieldType) k alpha m (f : {poly C}) : exists b, weights_of k alpha b m f.
Proof.
pose O := other_product k alpha m.
pose next i (w : nat -> C) j :=
  (divided (alpha i) 0 j f - \sum_(l < j) w l * divided (alpha i) l j (O i)) / (O i).[alpha i j].
pose known i j := iteri j (fun j w l => if l == j then next i w j else w l) (fun=> 0).
exists (fun i j => next i (known i j) j) => i j _ _; congr ((_ - _) / _).
apply: eq_bigr => -[l /= lt_lj] _; congr (_ * _); elim: j lt_lj => // j IH.
by rewrite ltnS leq_eqVlt /=; case: eqP => [-> //|_ /IH].
Qed.
