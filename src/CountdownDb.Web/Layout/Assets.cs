using System.Text;
using CountdownDb.Files.Components;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>The three static files, from inside the program.</summary>
internal static class Assets
{
    public static void Map(WebApplication app)
    {
        foreach (
            (string name, string type, string before) in new[]
            {
                ("site.css", "text/css", SharedStyles.Css),
                ("site.js", "text/javascript", ""),
                ("icon.svg", "image/svg+xml", ""),
            }
        )
        {
            using StreamReader file = new(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
            byte[] bytes = Encoding.UTF8.GetBytes(before + file.ReadToEnd());
            app.MapGet($"/{name}", context => context.Response.SendAsync($"{type}; charset=utf-8", bytes));
        }
    }
}
