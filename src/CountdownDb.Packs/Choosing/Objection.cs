namespace CountdownDb.Packs.Choosing;

/// <summary>What speaks against putting a puzzle in a pack, the gravest first.</summary>
/// <param name="RepeatsSet">The pack has its tiles already.</param>
/// <param name="RepeatsTarget">The episode has its target already.</param>
/// <param name="SetUses">How often the pack has its tiles.</param>
internal readonly record struct Objection(bool RepeatsSet, bool RepeatsTarget, bool IsTrivial, int SetUses)
{
    public static Objection None => default;

    public bool IsLessThan(Objection other) =>
        (RepeatsSet, RepeatsTarget, IsTrivial, SetUses).CompareTo((other.RepeatsSet, other.RepeatsTarget, other.IsTrivial, other.SetUses))
        < 0;
}
