(* Formula (4) of Carstensen's paper. Indices start at 0: group i < m has the knots
   alpha i 0, ..., alpha i (k i - 1) and as many weights b i j. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Representation.
Variables (C : fieldType) (k : nat -> nat) (alpha b : nat -> nat -> C).

(* The product over the first j knots of group i, over the group, over all, over the others. *)
Definition head_product i j : {poly C} := \prod_(mu < j) ('X - (alpha i mu)%:P).
Definition group_product i := head_product i (k i).
Definition knot_product m := \prod_(i < m) group_product i.
Definition other_product m i := \prod_(l < m | l != i :> nat) group_product l.

Definition numerator i := \sum_(j < k i) b i j *: head_product i j.
Definition representation m := knot_product m + \sum_(i < m) numerator i * other_product m i.

Lemma head_product0 i : head_product i 0 = 1.
Proof. exact: big_ord0. Qed.

Lemma head_productS i j : head_product i j.+1 = head_product i j * ('X - (alpha i j)%:P).
Proof. exact: big_ord_recr. Qed.

Lemma head_product_monic i j : head_product i j \is monic.
Proof. exact: monic_prod_XsubC. Qed.

Lemma size_head_product i j : size (head_product i j) = j.+1.
Proof. by rewrite size_prod_XsubC [index_enum _]unlock -enumT size_enum_ord. Qed.

Lemma knot_productS m : knot_product m.+1 = knot_product m * group_product m.
Proof. exact: big_ord_recr. Qed.

Lemma knot_product_monic m : knot_product m \is monic.
Proof. by apply: monic_prod => i _; apply: head_product_monic. Qed.

Lemma size_knot_product m : size (knot_product m) = (\sum_(i < m) k i).+1.
Proof.
elim: m => [|m IH]; first by rewrite /knot_product !big_ord0 size_poly1.
rewrite knot_productS size_monicM ?knot_product_monic ?monic_neq0 ?head_product_monic //.
by rewrite IH size_head_product big_ord_recr addnS.
Qed.

Lemma knot_product_split m (i : 'I_m) : knot_product m = group_product i * other_product m i.
Proof. exact: bigD1. Qed.

Lemma representation0 : representation 0 = 1.
Proof. by rewrite /representation /knot_product !big_ord0 addr0. Qed.

Lemma representationS m :
  representation m.+1 = representation m * group_product m + numerator m * knot_product m.
Proof.
rewrite /representation knot_productS big_ord_recr /= addrA [in RHS]mulrDl.
congr (_ + _ + _ * _).
  rewrite mulr_suml; apply: eq_bigr => i _.
  rewrite -mulrA /other_product big_mkcond big_ord_recr /=.
  by rewrite gtn_eqF // -big_mkcond.
rewrite /other_product big_mkcond big_ord_recr /= eqxx mulr1.
by apply: eq_bigr => i _; rewrite ltn_eqF.
Qed.

End Representation.
