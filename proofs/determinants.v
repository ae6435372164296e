(* Three determinants: bordered, changed by rank one, and triangular in some order. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Determinants.
Variables (R : comRingType) (n : nat).
Implicit Types (B : 'M[R]_n) (a v : 'cV[R]_n) (y : 'rV[R]_n) (c d : R).

Lemma det_bordered B a y d v c : B *m v = c *: a ->
  \det (block_mx B (- a) y d%:M) * c = \det B * (d * c + (y *m v) 0 0).
Proof.
move=> solves; have := det_mulmx (block_mx B (- a) y d%:M) (block_mx 1%:M v 0 c%:M).
rewrite det_ublock det1 mul1r det_scalar1 => <-.
rewrite mulmx_block !mulmx1 !mulmx0 !addr0 solves !mul_mx_scalar scalerN subrr det_lblock.
by rewrite det_mx11 addrC mxE; congr (_ * (_ + _)); rewrite !mxE mulr1n mulrC.
Qed.

Lemma det_rank_one B a y v c : B *m v = c *: a ->
  \det (B + a *m y) * c = \det B * (c + (y *m v) 0 0).
Proof.
move/(det_bordered y 1); rewrite mul1r => <-; congr (_ * _).
have := det_mulmx (block_mx B (- a) y 1%:M) (block_mx 1%:M 0 (- y) 1%:M).
rewrite det_lblock !det1 !mulr1 => <-.
rewrite mulmx_block !mulmx1 !mulmx0 !add0r mul1mx subrr mulmxN mulNmx opprK.
by rewrite det_ublock det1 mulr1.
Qed.

Lemma det_ranked B (rank : 'I_n -> nat) :
  (forall i j, i != j -> B i j != 0 -> (rank i < rank j)%N) -> \det B = \prod_i B i i.
Proof.
move=> ranked; rewrite /determinant (bigD1 1%g) //= odd_perm1 mul1r [X in _ + X]big1 ?addr0.
  by apply: eq_bigr => i _; rewrite perm1.
move=> s s_neq1; have [i /eqP zero|nonzero] := pickP (fun i => B i (s i) == 0).
  by rewrite (bigD1 i) //= zero mul0r mulr0.
have rises i : (rank i <= rank (s i) ?= iff (i == s i))%N.
  by apply/leqifP; have [<- //|moved] := eqVneq i (s i); rewrite ranked ?nonzero.
have [_] := @leqif_sum _ predT _ _ _ (fun i _ => rises i).
rewrite {1}(reindex_inj (@perm_inj _ s)) eqxx => /esym/forallP fixed.
by case/eqP: s_neq1; apply/permP=> i; rewrite perm1; apply/esym/eqP/fixed.
Qed.

End Determinants.
