using CountdownDb.Notation;

namespace CountdownDb.Searching;

/// <summary>Applies the time limit to a count or a sort, which has nothing to show until it ends. Such a scan is refused at the start, by its forecast or by its pace in the first moments. Otherwise it may run to its end.</summary>
internal sealed class WholeScan
{
    // The pace is measured for this long before it is trusted.
    private const double TrialSeconds = 1.2;

    // The user is told of a wait that is longer than this.
    private const int LongWaitSeconds = 10;

    // A scan may start if it will take up to this many times the time limit.
    private const int MaxLimitMultiple = 10;

    private readonly SearchControl _control;
    private readonly UInt128 _sets;
    private readonly Advice? _quicker;
    private readonly Func<Message>? _offer;
    private bool _hasWarned;
    private bool _mayFinish;

    /// <summary>Refuses the scan at once if its forecast is too long.</summary>
    /// <param name="seconds">The forecast of how long the scan will take.</param>
    /// <param name="quicker">A way to do without the wait, if there is one.</param>
    /// <param name="offer">Words the build that would spare the wait.</param>
    public WholeScan(SearchControl control, double seconds, UInt128 sets, Remedy? quicker = null, Func<Message>? offer = null)
    {
        _control = control;
        _sets = sets;
        _quicker = quicker?.Joined(" ", ".");
        _offer = offer;
        CheckForecast(seconds, MaxLimitMultiple);
    }

    private Deadline Deadline => _control.Deadline;

    /// <summary>Runs the scan with the deadline lifted, and watches its pace.</summary>
    public TResult Run<TResult>(Func<TResult> scan)
    {
        long start = Deadline.Clock.GetTimestamp();
        void Watch(double share) => Judge(Deadline.Clock.GetElapsedTime(start).TotalSeconds, share);

        _control.Progress.Scanned += Watch;
        Deadline.IsLifted = true;
        try
        {
            return scan();
        }
        finally
        {
            _control.Progress.Scanned -= Watch;
            Deadline.IsLifted = false;
            Deadline.Renew();
        }
    }

    /// <summary>Forecasts the whole time from the pace so far, and refuses the scan if that is too long. It does so only once, unless the deadline is firm and would stop the scan anyway.</summary>
    public void Judge(double seconds, double share)
    {
        if (_mayFinish || seconds < TrialSeconds)
            return;
        _mayFinish = !Deadline.IsFirm;
        CheckForecast(seconds / share, Deadline.IsFirm ? 1 : MaxLimitMultiple);
    }

    /// <summary>Refuses a scan that would take more than so many times the time limit, and warns once of a long one.</summary>
    private void CheckForecast(double seconds, int limitMultiple)
    {
        double limit = Deadline.Patience.TotalSeconds;
        string Forecast() => $"Solving all {_sets:N0} sets would take about {Roughly.Time(seconds)}";
        if (seconds > limitMultiple * limit)
            throw new SearchGaveUpException(
                $"{Forecast()}, past the time limit of {limit:0.###} s: narrow the criteria{Remedy.DrawInstead.Joined(", ")}{Remedy.WaitLonger.Joined(", or ")}.{_offer?.Invoke()}{_quicker}"
            );

        if (seconds > LongWaitSeconds && !_hasWarned)
        {
            _hasWarned = true;
            _control.Progress.ReportLongWait(Forecast(), $"{_offer?.Invoke()}{_quicker}");
        }
    }
}
