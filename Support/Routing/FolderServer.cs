using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;

namespace CastAcceptance.Support;

/// <summary>Serves a built site on loopback. As single-page apps expect, a path that names no file gets index.html.</summary>
internal static class FolderServer
{
    public static Task<WebApplication> StartAsync(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new SetupException(
                $"There is no folder {folder}. Correct the setting Player:Folder, or give a full address in Player:Url."
            );
        }

        var files = new PhysicalFileProvider(folder);
        var options = new StaticFileOptions
        {
            FileProvider = files,
            ContentTypeProvider = MediaTypes.Provider,
            ServeUnknownFileTypes = true,
        };
        return WebServer.StartAsync(app => app.Use(RouteAsync).UseStaticFiles(options));

        Task RouteAsync(HttpContext context, RequestDelegate next)
        {
            // A TV fetches manifests and subtitles from another origin.
            context.Response.Headers.AccessControlAllowOrigin = "*";
            var path = context.Request.Path.Value ?? "/";
            var index = $"{path.TrimEnd('/')}/index.html";
            if (!Path.HasExtension(path) && !files.GetFileInfo(path).Exists)
                context.Request.Path = files.GetFileInfo(index).Exists ? index : "/index.html";
            return next(context);
        }
    }
}
