namespace CountdownDb.Web.Layout;

/// <summary>The cookie that holds a browser's shortlist. Its puzzles have dots between them, and their game follows a question mark.</summary>
internal static class ShortlistCookie
{
    public const string Name = "shortlist";

    /// <summary>Returns how many puzzles the list has, for the menu.</summary>
    public static int CountIn(HttpContext context) =>
        (context.Request.Cookies[Name] ?? "").Split('?')[0].Split('.', StringSplitOptions.RemoveEmptyEntries).Length;
}
