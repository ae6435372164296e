(* László's Theorem 1: an arrowhead matrix with a given characteristic polynomial. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import determinants.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Arrowhead.
Variables (C : fieldType) (m : nat) (A x : 'I_m -> C).

Definition arrowhead (corner : C) : 'M[C]_(m + 1) :=
  block_mx (diag_mx (\row_i A i)) (\col_i x i) (\row_i x i) corner%:M.

Let Pi := \prod_i ('X - (A i)%:P).
Let others i := \prod_(j | j != i) ('X - (A j)%:P).

Lemma char_poly_arrowhead corner :
  char_poly (arrowhead corner) = ('X - corner%:P) * Pi - \sum_i x i ^+ 2 *: others i.
Proof.
pose B := diag_mx (\row_i ('X - (A i)%:P)); pose a := \col_i (x i)%:P.
pose y := \row_i - (x i)%:P; pose v := \col_i (x i *: others i).
have solves : B *m v = Pi *: a.
  apply/colP=> i; rewrite mul_diag_mx !mxE [RHS]mulrC mul_polyC -scalerAr.
  by rewrite /Pi [in RHS](bigD1 i).
have blocks : char_poly_mx (arrowhead corner) = block_mx B (- a) y ('X - corner%:P)%:M.
  rewrite /char_poly_mx scalar_mx_block map_block_mx opp_block_mx add_block_mx.
  by congr block_mx; apply/matrixP=> i j; rewrite !mxE ?sub0r // rmorphMn mulrnBl.
apply: (@mulIf _ Pi); first exact/monic_neq0/monic_prod_XsubC.
rewrite /char_poly blocks (det_bordered _ _ solves) det_diag mulrC mxE -sumrN.
congr ((_ + _) * _); apply: eq_bigr => i _; rewrite !mxE //.
by rewrite mulNr mul_polyC scalerA.
Qed.

(* The two highest coefficients of a product of linear factors. *)
Lemma top_coefficients (s : seq 'I_m) (q := \prod_(i <- s) ('X - (A i)%:P)) :
  q`_(size s) = 1 /\ ('X * q)`_(size s) = - \sum_(i <- s) A i.
Proof.
have lead t : (\prod_(i <- t) ('X - (A i)%:P))`_(size t) = 1.
  by have /monicP := monic_prod_XsubC t predT A; rewrite /lead_coef size_prod_XsubC.
split; rewrite {}/q ?lead //; elim: s => [|i s IH]; first by rewrite coefXM !big_nil oppr0.
by rewrite coefXM /= !big_cons mulrBl coefB IH coefCM lead mulr1 opprD addrC.
Qed.

(* p has degree m + 1. Either square root will do for x i. *)
Theorem laszlo_arrowhead (p : {poly C}) :
    p \is monic -> size p = m.+2 -> injective A ->
    (forall i, x i ^+ 2 = - p.[A i] / \prod_(j | j != i) (A i - A j)) ->
  char_poly (arrowhead (- p`_m - \sum_i A i)) = p.
Proof.
move=> monic_p size_p distinct def_x; rewrite char_poly_arrowhead; set corner := - p`_m - _.
have size_all : size (index_enum [finType of 'I_m]) = m.
  by rewrite [index_enum _]unlock -enumT size_enum_ord.
have size_Pi : size Pi = m.+1 by rewrite size_prod_XsubC size_all.
have Pi_split i : Pi = ('X - (A i)%:P) * others i by apply: bigD1.
apply/subr0_eq/(@roots_geq_poly_eq0 _ _ (codom A)); last 1 first.
- have [] := top_coefficients (index_enum _); rewrite size_all -/Pi => lead next.
  rewrite size_codom card_ord; apply/leq_sizeP=> j le_mj.
  rewrite !coefB coef_sum big1 => [|i _]; last first.
    rewrite coefZ nth_default ?mulr0 // (leq_trans _ le_mj) // -ltnS -size_Pi (Pi_split i).
    by rewrite size_monicM ?monicXsubC ?monic_neq0 ?monic_prod_XsubC // size_XsubC.
  rewrite subr0 mulrBl coefB coefCM; move: le_mj; rewrite leq_eqVlt => /predU1P[<-|].
    by rewrite lead next mulr1 opprB opprK addKr subrr.
  case: j => // j le_mj; rewrite coefXM /= [Pi`_j.+1]nth_default ?size_Pi // mulr0 subr0.
  move: le_mj; rewrite ltnS leq_eqVlt => /predU1P[<-|lt_mj].
    by have /monicP := monic_p; rewrite /lead_coef size_p lead => ->; rewrite subrr.
  by rewrite !nth_default ?size_Pi ?size_p ?subrr.
- apply/allP=> _ /codomP[i ->]; rewrite /root (Pi_split i) !(hornerD, hornerN, hornerM).
  rewrite hornerX [(A i)%:P.[_]]hornerC subrr mul0r mulr0 sub0r horner_sum (bigD1 i) //=.
  rewrite big1 => [|j j_neq_i]; last first.
    by rewrite hornerZ horner_prod (bigD1 i) 1?eq_sym //= hornerXsubC subrr mul0r mulr0.
  rewrite addr0 hornerZ horner_prod; under eq_bigr do rewrite hornerXsubC.
  rewrite def_x divfK ?opprK ?subrr //.
  by apply/prodf_neq0=> j; rewrite subr_eq0 (inj_eq distinct) eq_sym.
- by rewrite map_inj_uniq ?enum_uniq.
Qed.

End Arrowhead.
