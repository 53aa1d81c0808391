using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using CountdownDb.App.Setup;
using CountdownDb.Web;
using CountdownDb.Web.Background;
using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace CountdownDb.Tests.Support;

/// <summary>The real service on a free loopback port, over a sandbox's store.</summary>
internal sealed class Service : IAsyncDisposable
{
    /// <summary>What no page may say: flags, commands, cron text, and the codes of shows and techniques.</summary>
    public const string Jargon =
        @"--[a-z]|countdowndb |'pack [a-z]+'|\* \*|uk1[45]|uk9|multiply-adjust|adjust-multiply|two-factors|time-limit|\d\.\.";

    private WebApplication _app;

    public Sandbox Sandbox { get; private init; }

    public ListLog Log { get; } = [];

    public HttpClient Client { get; private set; }

    public BackgroundWork Background => _app.Services.GetRequiredService<BackgroundWork>();

    public RequestQueue Requests => _app.Services.GetRequiredService<RequestQueue>();

    public static Settings Settings(Sandbox sandbox, params (string Key, string Value)[] more)
    {
        var values = new Dictionary<string, string>
        {
            ["Db"] = sandbox.Db,
            ["Urls"] = "http://127.0.0.1:0",
            ["Build"] = "off",

            // Other tests keep the cores busy, and only a test of this limit should meet it.
            ["RequestTimeLimit"] = "300",
        };
        foreach (var (key, value) in more)
            values[key] = value;
        return new Settings(new ConfigurationBuilder().AddInMemoryCollection(values).Build(), sandbox.Folder);
    }

    public static Task<Service> StartAsync(Sandbox sandbox, params (string Key, string Value)[] settings) =>
        StartAsync(sandbox, TimeProvider.System, settings);

    public static async Task<Service> StartAsync(Sandbox sandbox, TimeProvider clock, params (string Key, string Value)[] settings)
    {
        var service = new Service { Sandbox = sandbox };
        service._app = WebService.Create(Settings(sandbox, settings), service.Log, clock);
        await service._app.StartAsync();
        service.Client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = new Uri(service._app.Urls.First() + "/api/v1/"),
        };
        return service;
    }

    public async Task<JsonNode> GetAsync(string path, HttpStatusCode expected = HttpStatusCode.OK) =>
        await ReadAsync(await Client.GetAsync(path), expected);

    public async Task<JsonNode> PostAsync(string path, string json, HttpStatusCode expected = HttpStatusCode.OK) =>
        await ReadAsync(await Client.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json")), expected);

    public async Task<HttpStatusCode> StatusAsync(HttpMethod method, string path, params (string Name, string Value)[] headers)
    {
        var request = new HttpRequestMessage(method, path);
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        return (await Client.SendAsync(request)).StatusCode;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _app.StopAsync();
        await _app.DisposeAsync();
        Sandbox.Dispose();
    }

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage response, HttpStatusCode expected)
    {
        string body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{response.StatusCode}: {body}");
        Assert.Equal(
            response.IsSuccessStatusCode ? "application/json" : "application/problem+json",
            response.Content.Headers.ContentType.MediaType
        );
        return JsonNode.Parse(body);
    }
}
