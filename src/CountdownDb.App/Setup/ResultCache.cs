using System.Collections.Concurrent;

namespace CountdownDb.App.Setup;

/// <summary>Keeps slow results that a service has worked out, by a key that says all that they depend on.</summary>
internal sealed class ResultCache<TResult>
    where TResult : class
{
    private const int MaxCached = 256;

    private readonly ConcurrentDictionary<string, (TResult Result, long Number)> _cached = [];
    private long _added;

    public TResult? Find(string key) => _cached.GetValueOrDefault(key).Result;

    public async Task<TResult> GetAsync(string key, Func<Task<TResult>> work)
    {
        if (Find(key) is { } known)
            return known;

        TResult result = await work();
        _cached[key] = (result, Interlocked.Increment(ref _added));
        if (_cached.Count > MaxCached)
            _cached.TryRemove(_cached.ToArray().MinBy(entry => entry.Value.Number).Key, out _);
        return result;
    }
}
