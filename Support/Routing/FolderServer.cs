using System.Net;
using CastAcceptance.FakeCast;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;

namespace CastAcceptance.Support;

/// <summary>
/// Serves a built site on loopback. A path that names no file and has no extension gets index.html, as single-page apps
/// expect.
/// </summary>
internal sealed class FolderServer(WebApplication app) : IAsyncDisposable
{
    public Uri Url => new(app.Urls.Single());

    public static async Task<FolderServer> StartAsync(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new SetupException(
                $"There is no folder {folder}. Correct the setting Player:Folder, or give a full address in Player:Url."
            );
        }

        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.Zero);

        var app = builder.Build();
        var files = new PhysicalFileProvider(folder);
        app.Use(
            (context, next) =>
            {
                // A TV fetches manifests and subtitles from another origin.
                context.Response.Headers.AccessControlAllowOrigin = "*";
                var path = context.Request.Path.Value ?? "/";
                var index = $"{path.TrimEnd('/')}/index.html";
                if (!Path.HasExtension(path) && !files.GetFileInfo(path).Exists)
                    context.Request.Path = files.GetFileInfo(index).Exists ? index : "/index.html";
                return next(context);
            }
        );
        var types = new FileExtensionContentTypeProvider
        {
            Mappings =
            {
                [".vtt"] = "text/vtt",
                [".m3u8"] = "application/x-mpegURL",
                [".mpd"] = "application/dash+xml",
            },
        };
        app.UseStaticFiles(
            new StaticFileOptions
            {
                FileProvider = files,
                ContentTypeProvider = types,
                ServeUnknownFileTypes = true,
            }
        );
        await app.StartAsync();
        return new(app);
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
