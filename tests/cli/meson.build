# Debian's packages belong to Debian's interpreter, which may not be the first on PATH.
cli_python = find_program('/usr/bin/python3', 'python3', required: false)
if cli_python.found() and run_command(cli_python, '-c', 'import pytest', check: false).returncode() == 0
  test('cli', cli_python,
    args: ['-B', '-m', 'pytest', '-q', '-p', 'no:cacheprovider', meson.current_source_dir()],
    env: test_env + {'ROOTCERT_PROGRAM': program.full_path()},
    depends: program, suite: 'cli', timeout: 600)
else
  warning('pytest was not found, so the command line is not tested')
endif
