using System.Runtime.Loader;
using Reqnroll.BoDi;
using Reqnroll.Configuration;
using Reqnroll.Infrastructure;

namespace CastAcceptance.Runner.Running;

/// <summary>Gives Reqnroll the assemblies of a team's own steps, which the program was not built with.</summary>
internal sealed class OwnBindings(IReadOnlyList<string> names) : ContainerBuilder
{
    /// <summary>Call this before Reqnroll starts.</summary>
    /// <exception cref="SetupException">A file is missing, or has no steps.</exception>
    public static void AddTo(Assembly features, IReadOnlyList<string> files) =>
        TestRunnerManager.GetTestRunnerManager(features, new OwnBindings([.. files.Select(Load)]));

    public override IObjectContainer CreateGlobalContainer(
        Assembly testAssembly,
        IRuntimeConfigurationProvider? configurationProvider = null
    )
    {
        var container = base.CreateGlobalContainer(testAssembly, configurationProvider);
        container.Resolve<ReqnrollConfiguration>().AdditionalStepAssemblies.AddRange(names);
        return container;
    }

    private static string Load(string file)
    {
        var path =
            UserFile.Find(".", file) is { } found && File.Exists(found)
                ? found
                : throw new SetupException(
                    $"There is no file {file}. For your steps, name the .dll that their project builds."
                );

        // Ours come first, whatever version the steps were built with, since both sides must mean the same types.
        string[] folders = [AppContext.BaseDirectory, Path.GetDirectoryName(path)!];
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            folders.Select(folder => Path.Combine(folder, $"{name.Name}.dll")).FirstOrDefault(File.Exists) is { } beside
                ? context.LoadFromAssemblyPath(beside)
                : null;
        try
        {
            var assembly = AssemblyLoadContext.Default.LoadFromAssemblyPath(path);
            return assembly.GetTypes().Any(type => type.IsDefined(typeof(BindingAttribute)))
                ? assembly.FullName!
                : throw new SetupException($"{file} has no class that is marked [Binding], so it has no steps.");
        }
        catch (Exception error) when (error is BadImageFormatException or IOException or ReflectionTypeLoadException)
        {
            throw new SetupException($"The steps in {file} cannot be loaded. {error.Message}", error);
        }
    }
}
