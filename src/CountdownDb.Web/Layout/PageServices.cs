using System.Collections.Concurrent;
using System.Xml.Linq;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Components;
using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace CountdownDb.Web.Layout;

/// <summary>Registers what rendering pages needs: Razor, the request's values, and the secret that each form carries.</summary>
internal static class PageServices
{
    public static void AddPages(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton(HtmlFile.Encoder).AddHttpContextAccessor().AddRazorComponents();
        services.AddScoped(request => new RequestInput(request.GetRequiredService<IHttpContextAccessor>().HttpContext!));
        services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());

        // An upload would otherwise wait in a temporary file.
        services.Configure<FormOptions>(forms => forms.MemoryBufferThreshold = Upload.MaxBytes + RequestGuard.MaxBodyBytes);
        services.AddAntiforgery(forms =>
        {
            forms.FormFieldName = DoubleClicks.SecretField;

            // The guard's policy allows no frame at all, which is stricter.
            forms.SuppressXFrameOptionsHeader = true;

            // A cookie does not know its port, so two services on one machine would otherwise spoil each other's forms.
            forms.Cookie.Name = $"countdowndb-{PortSearch.StoreHashOf(settings)}";

            // Strict would withhold it after a link from elsewhere, and a new one would spoil the forms in other tabs.
            forms.Cookie.SameSite = SameSiteMode.Lax;
        });
    }

    /// <summary>Keeps the forms' keys in memory, so that they end with the process. By default they would be written to the home folder.</summary>
    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly ConcurrentQueue<XElement> _keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. _keys];

        public void StoreElement(XElement element, string friendlyName) => _keys.Enqueue(element);
    }
}
