using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class SenderSdkTests
{
    [TestCase("https://www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1", SdkPart.Loader)]
    [TestCase("http://WWW.gstatic.com/cv/js/sender/v1/cast_sender.js", SdkPart.Loader)]
    [TestCase("https://www.gstatic.com/eureka/clank/156/cast_sender.js", SdkPart.Base)]
    [TestCase("https://www.gstatic.com/cast/sdk/libs/sender/1.0/cast_framework.js", SdkPart.Framework)]
    [TestCase("https://www.gstatic.com/cast/sdk/libs/caf_receiver/v3/cast_receiver_framework.js", null)]
    [TestCase("https://player.test/cv/js/sender/v1/cast_sender.js", null)]
    public void Requests_for_the_SDK_are_recognised(string url, SdkPart? part) =>
        SenderSdk.PartFor(new Uri(url)).Should().Be(part);

    [Test]
    public void Googles_own_SDK_is_left_to_the_network() =>
        SenderSdk.Google.ScriptFor(SdkPart.Loader).Should().BeNull();

    [Test]
    public void A_folder_is_read_whatever_its_letter_case_and_encoding()
    {
        using var folder = new TempFolder();
        folder.Write("loader.js", "loader");
        File.WriteAllText(folder.PathTo("Base.JS"), "básé", Encoding.Unicode);
        File.WriteAllText(
            folder.PathTo("framework.js"),
            "framework",
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)
        );

        Enum.GetValues<SdkPart>()
            .Select(SenderSdk.FromFolder(folder.Path).ScriptFor)
            .Should()
            .Equal("loader", "básé", "framework");
    }

    [Test]
    public void A_missing_file_or_folder_is_named()
    {
        using var folder = new TempFolder();
        folder.Write("loader.js", "");

        FluentActions
            .Invoking(() => SenderSdk.FromFolder(folder.Path))
            .Should()
            .Throw<FileNotFoundException>()
            .WithMessage("*has no base.js*");
        FluentActions
            .Invoking(() => SenderSdk.FromFolder(folder.PathTo("gone")))
            .Should()
            .Throw<DirectoryNotFoundException>()
            .WithMessage("*gone*");
    }

    [Test]
    public async Task The_sdk_command_replaces_its_own_files_and_none_that_was_edited()
    {
        using var folder = new TempFolder();
        var command = Command.FakeCast("sdk", "--out", folder.Path);
        await command.RunAsync();
        (await command.RunAsync()).ExitCode.Should().Be(0);
        await File.AppendAllTextAsync(folder.PathTo("base.js"), "// Mine");

        var (exitCode, output) = await command.RunAsync();

        exitCode.Should().Be(1);
        output.Should().Contain("base.js was not written by this command");
        (await File.ReadAllTextAsync(folder.PathTo("base.js"))).Should().EndWith("// Mine");
    }

    [Test]
    public async Task The_sdk_command_says_in_one_line_when_it_cannot_write()
    {
        using var folder = new TempFolder();

        var (exitCode, output) = await Command.FakeCast("sdk", "--out", folder.Write("a file", "")).RunAsync();

        exitCode.Should().Be(1);
        output.Trim().Should().StartWith("Cannot write the SDK to").And.NotContain("\n");
    }
}
