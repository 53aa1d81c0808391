using System.Security.Cryptography;
using System.Text;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>Routes pages. A form is only ever handled once it has shown that it is one of ours.</summary>
internal sealed class PageRoutes(WebApplication app, Services services)
{
    public const string SecretField = "form-secret";

    public void Get(string path, Func<Call, Task<Page>> show) =>
        app.MapGet(path, async context => await (await show(new Call(context, services))).WriteAsync(context));

    public void Post(string path, Func<Call, Task<Page>> handle) => app.MapPost(path, async context =>
        {
            IFormCollection form = context.Request.HasFormContentType
                ? await context.Request.ReadFormAsync(context.RequestAborted)
                : FormCollection.Empty;
            if (
                !CryptographicOperations.FixedTimeEquals(
                    Encoding.UTF8.GetBytes(form[SecretField].ToString()),
                    Encoding.UTF8.GetBytes(services.FormSecret)
                )
            )
                throw new RefusedException(
                    StatusCodes.Status403Forbidden,
                    "This form is from another site, or from before the service restarted: go back, reload it and send it again."
                );
            await (await handle(new Call(context, services, form))).WriteAsync(context);
        });
}
