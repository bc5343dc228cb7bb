# The build step of soba.cmd. It leaves Java's arguments in a file, as the class path is too long for a command line.
$root = Split-Path -Parent $PSScriptRoot
Set-Location -LiteralPath $root
$built = Join-Path $root 'editor-app\target\launcher'

function Stop-With($message) {
    [Console]::Error.WriteLine("soba: $message")
    exit 1
}

function Get-Fingerprint {
    $files = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item .mvn, *\src\main | Get-ChildItem -Recurse -File)
    ($files | ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" }) -join "`n"
}

function Test-Current {
    (Test-Path -LiteralPath "$built\fingerprint") -and ([IO.File]::ReadAllText("$built\fingerprint") -ceq (Get-Fingerprint))
}

function Assert-Tools {
    $javac = if ($env:JAVA_HOME) { "$env:JAVA_HOME\bin\javac.exe" } else { 'javac' }
    $version = if (Get-Command $javac -ErrorAction SilentlyContinue) { "$(& $javac -version 2>&1)" } else { '' }
    if ($version -notmatch 'javac (\d+)' -or [int]$Matches[1] -lt 17) {
        Stop-With 'Building needs JDK 17 or newer. Install it (winget install Microsoft.OpenJDK.17), or set JAVA_HOME to it.'
    }
    if (-not (Get-Command mvn -ErrorAction SilentlyContinue)) {
        Stop-With 'Building needs Maven. Install it from https://maven.apache.org and add its bin folder to PATH.'
    }
}

function Invoke-Build {
    Assert-Tools
    $sources = Get-Fingerprint
    [Console]::Error.WriteLine('Building Soba, because its sources are new or have changed. The first build also downloads libraries.')
    Remove-Item *\target\launcher -Recurse -Force -ErrorAction SilentlyContinue
    if (Test-Path *\target\launcher) {
        Stop-With 'The last build is still in use. Close Soba, then try again.'
    }
    New-Item -ItemType Directory -Force target | Out-Null
    mvn --batch-mode --no-transfer-progress -Dquick -Plauncher package *> target\build.log
    if ($LASTEXITCODE -ne 0) {
        Select-String '^\[ERROR\]' target\build.log | Select-Object -First 15 | ForEach-Object { [Console]::Error.WriteLine($_.Line) }
        Stop-With "The build failed. Its full log is $root\target\build.log"
    }
    $classPath = "$built\soba.jar;" + [IO.File]::ReadAllText("$built\classpath").Trim()
    [IO.File]::WriteAllText("$built\arguments", "-cp `"$($classPath.Replace('\', '/'))`"", [Text.Encoding]::Default)
    [IO.File]::WriteAllText("$built\fingerprint", $sources)
}

if (-not (Test-Current)) {
    # A second start waits here, and then finds the build done.
    $lock = New-Object Threading.Mutex($false, 'Local\SobaBuild')
    try { $lock.WaitOne() | Out-Null } catch [Threading.AbandonedMutexException] { }
    try { if (-not (Test-Current)) { Invoke-Build } } finally { $lock.ReleaseMutex() }
}
