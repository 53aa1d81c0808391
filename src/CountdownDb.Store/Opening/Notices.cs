using Microsoft.Extensions.Logging;

namespace CountdownDb.Store.Opening;

/// <summary>
/// Logs news or a warning for the user. The message is the entry's state, so a front end's own logger can word it in its own way. Any
/// other logger gets the plain words.
/// </summary>
internal static class Notices
{
    public static void Inform(this ILogger log, Message news) => Write(log, LogLevel.Information, news, null);

    public static void Warn(this ILogger log, Message warning, Exception? cause = null) => Write(log, LogLevel.Warning, warning, cause);

    private static void Write(ILogger log, LogLevel level, Message message, Exception? cause) =>
        log.Log(level, default, message, cause, (state, _) => state.ToString());
}
