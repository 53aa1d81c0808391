namespace CountdownDb.App.Studio;

/// <summary>One thing that a host does in a game. Teams and rounds count from 0.</summary>
internal abstract record HostAction
{
    /// <summary>The version of the game that the host was looking at. The action is refused if the game has changed since.</summary>
    public int? Seen { get; init; }

    /// <param name="Points">The new points, or null to take the correction back.</param>
    internal sealed record Correct(int Round, int Team, int? Points) : HostAction;

    internal sealed record Mute(bool IsMuted) : HostAction;

    internal sealed record Finish(bool IsOver) : HostAction;

    /// <param name="Accepted">The warning that the host has seen, if this would take back another pick's broadcast.</param>
    internal sealed record MarkAired(string? Accepted) : HostAction
    {
        /// <summary>The numbers of the rounds that the host was offered. Null means all that the room has seen.</summary>
        public IReadOnlyList<int>? Rounds { get; init; }

        /// <summary>The day of the broadcast, for a game that has no pack to give it.</summary>
        public DateOnly? Date { get; init; }

        /// <summary>The episode's number, for a game that has no pack to give it.</summary>
        public int? Episode { get; init; }
    }

    internal sealed record UnmarkAired : HostAction;
}

/// <summary>An action that belongs to one moment of a round, and does nothing once the game has moved on.</summary>
internal abstract record RoundAction : HostAction
{
    /// <summary>The value of <see cref="HostContest.MomentOf"/> when the host saw the game.</summary>
    public string? Moment { get; init; }

    internal sealed record Deal(RoundCall Call) : RoundAction;

    internal sealed record Redeal : RoundAction;

    internal sealed record Advance : RoundAction;

    internal sealed record RunClock(bool Runs) : RoundAction;

    /// <param name="ByTeam">Each team's number, or null for a team that declares nothing.</param>
    internal sealed record Declare(IReadOnlyList<int?> ByTeam) : RoundAction;

    internal sealed record Check(int Team, string? Working) : RoundAction;

    /// <param name="IsRight">The verdict, or null to take it back.</param>
    internal sealed record Mark(int Team, bool? IsRight) : RoundAction;
}
