namespace CountdownDb.Searching;

/// <summary>The events by which a search reports its progress. They need not have listeners.</summary>
internal sealed class SearchProgress
{
    /// <summary>Gives how many sets or puzzles have been solved, and how many there are.</summary>
    public event Action<double, double>? Tried;

    /// <summary>Gives the share of a scan of all the sets that is done, from which its end can be forecast.</summary>
    public event Action<double>? Scanned;

    /// <summary>Gives the forecast of a long wait that is beginning, and any quicker ways to an answer.</summary>
    public event Action<Message, Message>? LongWait;

    public void ReportTried(double done, double total) => Tried?.Invoke(done, total);

    public void ReportScanned(double done, double total)
    {
        ReportTried(done, total);
        Scanned?.Invoke(done / total);
    }

    public void ReportLongWait(Message forecast, Message quicker) => LongWait?.Invoke(forecast, quicker);
}
