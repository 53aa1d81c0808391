namespace CountdownDb.Checking;

/// <summary>Bounds the work on one answer, since twin tiles and twin results can be matched up in very many ways.</summary>
internal sealed class Effort
{
    private const int MaxNumbersTried = 40_000;

    private int _spent;

    public bool IsSpent => _spent > MaxNumbersTried;

    public bool TrySpend() => ++_spent <= MaxNumbersTried;
}
