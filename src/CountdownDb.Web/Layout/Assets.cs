using System.Text;
using CountdownDb.Documents.Components;
using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.Routing;

namespace CountdownDb.Web.Layout;

/// <summary>The static files, which are embedded in the program.</summary>
internal static class Assets
{
    private static readonly (string Name, string Type, byte[] Bytes)[] Files =
    [
        ("site.css", "text/css", Joined(SharedStyles.Css, "site.css", "find.css", "studio.css")),
        .. typeof(Assets)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(".js", StringComparison.Ordinal))
            .Select(name => (name, "text/javascript", Joined("", name))),
        ("icon.svg", "image/svg+xml", Joined("", "icon.svg")),
    ];

    /// <param name="admit">Throws if the request may not have the files.</param>
    public static void Map(IEndpointRouteBuilder folder, Action<HttpContext>? admit = null)
    {
        foreach ((string name, string type, byte[] bytes) in Files)
        {
            folder.MapGet($"/{name}", context =>
            {
                admit?.Invoke(context);
                return context.Response.SendAsync($"{type}; charset=utf-8", bytes);
            });
        }
    }

    private static byte[] Joined(string start, params string[] resources) =>
        Encoding.UTF8.GetBytes(start + string.Concat(resources.Select(Read)));

    private static string Read(string resource)
    {
        using StreamReader file = new(typeof(Assets).Assembly.GetManifestResourceStream(resource)!);
        return file.ReadToEnd();
    }
}
