namespace CountdownDb.Packs.Choosing;

/// <summary>The reasons against putting a puzzle in a pack, with the most serious first.</summary>
/// <param name="RepeatsSet">Whether the pack already has a puzzle with these tiles.</param>
/// <param name="RepeatsTarget">Whether the episode already has this target.</param>
/// <param name="VarietyLapses">How many rules of <see cref="Variety"/> the puzzle breaks, if the pack is varied.</param>
/// <param name="SetUses">How many puzzles of the pack have these tiles.</param>
internal readonly record struct Objection(bool RepeatsSet, bool RepeatsTarget, bool IsTrivial, int VarietyLapses, int SetUses)
{
    public static Objection None => default;

    private (bool, bool, bool, int, int) SortKey => (RepeatsSet, RepeatsTarget, IsTrivial, VarietyLapses, SetUses);

    public bool IsWeakerThan(Objection? other) => other is not { } known || SortKey.CompareTo(known.SortKey) < 0;
}
