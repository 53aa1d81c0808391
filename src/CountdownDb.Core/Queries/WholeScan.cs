using System.Diagnostics;
using CountdownDb.Notation;

namespace CountdownDb.Queries;

/// <summary>
/// A count or a sort, which has nothing to show until its end. So it is refused at the start, by a forecast or by its
/// pace in the first moments, or else it is let finish.
/// </summary>
internal sealed class WholeScan
{
    private const double TrialSeconds = 1.2;
    private const int LongWaitSeconds = 10;
    private const int LimitsAllowed = 10;

    private readonly SearchControl _control;
    private readonly UInt128 _sets;
    private readonly Stopwatch _clock = new();
    private bool _hasForecast;
    private bool _isPromised;

    /// <param name="seconds">The forecast.</param>
    public WholeScan(SearchControl control, double seconds, UInt128 sets)
    {
        (_control, _sets) = (control, sets);
        Weigh(seconds, LimitsAllowed);
    }

    public TResult Run<TResult>(Func<TResult> scan)
    {
        _control.Scan = this;
        _clock.Start();
        try
        {
            return scan();
        }
        finally
        {
            _control.Scan = null;
            _control.Found();
        }
    }

    public void Advance(double share) => Judge(_clock.Elapsed.TotalSeconds, share);

    /// <summary>Weighs the pace so far: once, unless the time limit will stop the scan anyway.</summary>
    public void Judge(double seconds, double share)
    {
        if (_isPromised || seconds < TrialSeconds)
            return;
        _isPromised = !_control.IsLimitFirm;
        Weigh(seconds / share, _control.IsLimitFirm ? 1 : LimitsAllowed);
    }

    private void Weigh(double seconds, int limits)
    {
        double limit = _control.Patience.TotalSeconds;
        string Forecast() => $"Solving all {_sets:N0} sets would take about {Roughly.Time(seconds)}";
        if (seconds > limits * limit)
        {
            string remedy = _control.IsLimitFirm ? "use the command line" : "raise time-limit";
            throw new SearchGaveUpException(
                $"{Forecast()}, past the time limit of {limit:0.###} s: narrow the criteria, draw at random, run a census, or {remedy}. {_control.Offer}".TrimEnd()
            );
        }

        if (seconds > LongWaitSeconds && !_hasForecast)
        {
            _hasForecast = true;
            _control.Say?.Invoke($"{Forecast()}. It has begun, and Ctrl-C stops it. {_control.Offer}".TrimEnd());
        }
    }
}
