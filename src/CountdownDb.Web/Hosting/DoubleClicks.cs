using System.Security.Cryptography;
using System.Text.Json;

namespace CountdownDb.Web.Hosting;

/// <summary>
/// Gives a form that is sent twice in quick succession its first answer again. A browser shows only the second answer, which would
/// otherwise repeat the action, or be a refusal that says nothing was done.
/// </summary>
internal sealed class DoubleClicks(TimeProvider clock)
{
    /// <summary>The field that holds a form's secret, which is new each time that a page is rendered.</summary>
    public const string SecretField = "form-secret";

    private static readonly TimeSpan Window = TimeSpan.FromSeconds(3);

    // The last form that each rendering of a page has sent, keyed by its secret.
    private readonly Dictionary<string, Sent> _lastByPage = [];

    public async Task<IResult> RunAsync(HttpRequest request, IFormCollection form, Func<Task<IResult>> handle)
    {
        Sent own = new(Fingerprint(request, form));
        Sent? earlier = Replace($"{form[SecretField]}", own);
        IResult? answer = null;
        try
        {
            // The first request has no answer if the browser cancelled it before it was done.
            if (earlier?.Fingerprint == own.Fingerprint)
                answer = await earlier.Answer.Task;

            answer ??= await handle();
            return answer;
        }
        finally
        {
            own.AnsweredAt = clock.GetTimestamp();
            own.Answer.SetResult(answer);
        }
    }

    private static string Fingerprint(HttpRequest request, IFormCollection form)
    {
        string?[][] parts =
        [
            [request.Path],
            .. form.Select(field => (string?[])[field.Key, .. field.Value]),
            .. form.Files.Select(file => (string?[])[file.FileName, $"{file.Length}"]),
        ];
        return Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(parts)));
    }

    private Sent? Replace(string page, Sent sent)
    {
        lock (_lastByPage)
        {
            foreach (
                string old in _lastByPage
                    .Where(last => last.Value.AnsweredAt is { } then && clock.GetElapsedTime(then) > Window)
                    .Select(last => last.Key)
            )
                _lastByPage.Remove(old);

            _lastByPage.Remove(page, out Sent? earlier);
            _lastByPage.Add(page, sent);
            return earlier;
        }
    }

    private sealed class Sent(string fingerprint)
    {
        public string Fingerprint => fingerprint;

        public TaskCompletionSource<IResult?> Answer { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public long? AnsweredAt { get; set; }
    }
}
