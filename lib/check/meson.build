sources = files(
  'read_claims.cpp',
  'verify.cpp',
  'verify_family.cpp',
)
