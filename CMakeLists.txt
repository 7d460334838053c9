cmake_minimum_required(VERSION 3.15)

project(tree-sitter-posh
        VERSION 0.1.0
        DESCRIPTION "A Tree-sitter grammar that reads PowerShell as PowerShell does"
        LANGUAGES C)

include(GNUInstallDirs)

option(BUILD_SHARED_LIBS "Build a shared library, not a static one" ON)
option(TREE_SITTER_REUSE_ALLOCATOR "Let the scanner use the allocator set with ts_set_allocator" OFF)

file(STRINGS src/parser.c ABI_DEFINITION REGEX "^#define LANGUAGE_VERSION " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+" ABI_VERSION "${ABI_DEFINITION}")

add_library(tree-sitter-posh src/parser.c src/scanner.c)
target_include_directories(tree-sitter-posh PRIVATE src INTERFACE bindings/c)
target_compile_definitions(tree-sitter-posh PRIVATE $<$<BOOL:${TREE_SITTER_REUSE_ALLOCATOR}>:TREE_SITTER_REUSE_ALLOCATOR>)
set_target_properties(tree-sitter-posh PROPERTIES
                      C_STANDARD 11
                      POSITION_INDEPENDENT_CODE ON
                      SOVERSION "${ABI_VERSION}.${PROJECT_VERSION_MAJOR}")

set(QUERIES_FOLDER tree-sitter/queries/powershell)
file(GLOB QUERIES queries/*.scm)
configure_file(bindings/c/tree-sitter-posh.pc.in tree-sitter-posh.pc @ONLY)

install(TARGETS tree-sitter-posh)
install(DIRECTORY bindings/c/tree_sitter DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES "${PROJECT_BINARY_DIR}/tree-sitter-posh.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES ${QUERIES} DESTINATION "${CMAKE_INSTALL_DATADIR}/${QUERIES_FOLDER}")
