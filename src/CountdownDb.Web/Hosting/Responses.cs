namespace CountdownDb.Web.Hosting;

internal static class Responses
{
    /// <summary>Sends a complete body, with its length.</summary>
    public static async Task SendAsync(this HttpResponse response, string contentType, ReadOnlyMemory<byte> body)
    {
        response.ContentType = contentType;
        response.ContentLength = body.Length;
        await response.Body.WriteAsync(body, response.HttpContext.RequestAborted);
    }
}
