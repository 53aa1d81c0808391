namespace CountdownDb.Searching;

/// <summary>How long a search may go on solving without finding anything to show.</summary>
internal sealed class Deadline(TimeSpan maxWait, TimeProvider clock)
{
    private long _renewedAt = clock.GetTimestamp();

    public static Deadline Never => new(TimeSpan.MaxValue, TimeProvider.System);

    public TimeSpan Patience => maxWait;

    public TimeProvider Clock => clock;

    /// <summary>Whether the caller stops the search at the time limit, whatever it has found.</summary>
    public bool IsFirm { get; init; }

    /// <summary>While this is set the limit stops nothing, because a count or a sort has been allowed to run to its end.</summary>
    public bool IsLifted { get; set; }

    public TimeSpan Left => IsLifted ? TimeSpan.MaxValue : maxWait - clock.GetElapsedTime(_renewedAt);

    /// <summary>Gives the search its whole time again, since it has found something.</summary>
    public void Renew() => _renewedAt = clock.GetTimestamp();

    /// <summary>The error for a search that has reached the limit.</summary>
    public SearchGaveUpException Passed() =>
        new(
            $"The search gave up after {maxWait.TotalSeconds:0.###} s, and more matches may exist: narrow the criteria{Remedy.WaitLonger.Joined(", or ")}."
        );
}
