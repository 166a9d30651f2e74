using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Web;

/// <summary>
/// Lets in only the browser that was given the key. Other users of the machine lack it, and so do other sites that the browser shows.
/// </summary>
internal sealed class Guard
{
    public const string KeyName = "key";

    private const int KeyLength = 32;

    public string Key { get; } = RandomNumberGenerator.GetHexString(KeyLength, lowercase: true);

    /// <summary>Null if the request may go on. A request with the key gets the cookie.</summary>
    public IResult? Refusal(HttpContext context)
    {
        var (request, port) = (context.Request, context.Connection.LocalPort);

        // A site that has pointed its own name at this machine still sends that name.
        var isOwnHost = request.Host.Host is "127.0.0.1" or "localhost" && (request.Host.Port ?? 80) == port;
        var isOwnOrigin = request.Headers.Origin.All(origin => origin == $"http://{request.Host}");
        if (!isOwnHost || !isOwnOrigin)
        {
            return Foreign();
        }

        // Cookies do not tell ports apart, so two plants that are served at once need two names.
        var cookie = $"pvcplan-{port}";
        if (IsKey(request.Query[KeyName]))
        {
            context.Response.Cookies.Append(cookie, Key, new() { HttpOnly = true, SameSite = SameSiteMode.Strict });
            return null;
        }

        if (!IsKey(request.Cookies[cookie]))
        {
            return Results.Text(
                Say($"Open the address that pvcplan serve printed, with its key."), statusCode: StatusCodes.Status401Unauthorized);
        }

        // A page on another port of this machine is the same site, so its requests have the cookie too.
        return request.Headers["Sec-Fetch-Site"] is [] or ["same-origin" or "none"] ? null : Foreign();
    }

    private static IResult Foreign() => Results.Text(Say($"This page serves only itself."), statusCode: StatusCodes.Status403Forbidden);

    private bool IsKey(string? given) =>
        given is not null && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Key));
}
