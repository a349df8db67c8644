using System;
using System.Collections.Generic;
using System.IO;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

// The TypeScript compiler writes one CommonJS file for each module. Pages need one classic script.
public sealed class JoinModules : Microsoft.Build.Utilities.Task
{
    private static readonly Regex Import = new Regex("\\brequire\\(\"(\\.[^\"]+?)(\\.js)?\"\\)");

    [Required]
    public string Modules { get; set; }

    [Required]
    public string Entry { get; set; }

    [Required]
    public string Script { get; set; }

    public override bool Execute()
    {
        var names = new List<string> { Path.ChangeExtension(Entry, null).Replace('\\', '/') };
        var script = new StringBuilder("(() => {\nconst modules = [\n");
        for (var index = 0; index < names.Count; index++)
        {
            var name = names[index];
            var source = Import.Replace(File.ReadAllText(Path.Combine(Modules, name + ".js")), match =>
            {
                var imported = new Uri(new Uri("http://modules/" + name), match.Groups[1].Value).AbsolutePath.Substring(
                    1
                );
                if (!names.Contains(imported))
                    names.Add(imported);
                return "require(" + names.IndexOf(imported) + ")";
            });
            script.Append("// " + name + ".ts\n(exports) => {\n" + source + "},\n");
        }

        script.Append("];\nconst loaded = [];\n");
        script.Append(
            "function require(id) {\n  if (!loaded[id]) modules[id](loaded[id] = {});\n  return loaded[id];\n}\n"
        );
        script.Append("return require(0);\n})()\n");
        Directory.CreateDirectory(Path.GetDirectoryName(Script));
        File.WriteAllText(Script, script.ToString());
        return true;
    }
}
